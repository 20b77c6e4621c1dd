import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/portable.js';

const guide = readFileSync(new URL('../../../docs/guide/from-mixins.md', import.meta.url), 'utf8');
const samples = [...guide.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);

/** Opens the guide's markup and script for a tag. */
async function openSample(app, tag) {
  const script = samples.find((code) => code.includes(`define('${tag}'`));
  app.serve('/sample.js', script, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
  await app.open(
    samples.find((code) => code.startsWith(`<${tag}`)),
    { imports: ['/sample.js'] },
  );
}

test("the guide's element has the members of a behavior that its built-in one requires", async ({ app }) => {
  await openSample(app, 'size-picker');
  const selected = await app.run(() => {
    $('size-picker').selectedIndex = 0;
    $('size-picker').selectNext();
    return $('[aria-selected=true]').textContent;
  });
  expect(selected).toBe('Large');
});

test("the guide's port of a mixin keeps its property and its attribute", async ({ app }) => {
  await openSample(app, 'place-card');
  const towns = () =>
    app.run(() => [$('place-card').town, $('place-card').getAttribute('town'), $('output').value]);
  expect(await towns()).toEqual(['Lima', 'Lima', 'Lima']);
  await app.logOf(() => $('place-card').removeAttribute('town'));
  expect(await towns()).toEqual(['Quito', null, 'Quito']);
});
