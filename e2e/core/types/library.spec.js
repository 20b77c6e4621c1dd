import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/portable.js';
import { compile, install } from './compile.js';

test('behaviors built with class-factory mixins and standard decorators run', async ({ app }, info) => {
  install(info.outputPath());
  expect(compile(info.outputPath(), 'library', { skipLibCheck: true })).toBe('');
  const code = readFileSync(info.outputPath('out/library/index.js'), 'utf8');
  app.serve('/library.js', code, { 'content-type': 'text/javascript' });
  await app.open('<p id="p" has="layered decorated" layered-step="2" layered-label="x"></p>');
  const log = await app.logOf(async () => {
    const { Layered } = await import('/library.js');
    customElements.mixin('layered', Layered);
    for (const type of ['layered:count', 'decorated:press'])
      p.addEventListener(type, ({ detail }) => log.push(`${type} ${detail}`));
    await settle();
    p.click();
    p.click();
    log.push(p.behaviors.layered.props.label);
  });
  expect(log.toSorted()).toEqual([
    'decorated:press 1',
    'decorated:press 2',
    'layered:count 2',
    'layered:count 4',
    'x',
  ]);
});
