import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { complete } from './complete.js';
import { expect, html, showing, test } from './site.js';

test('the generated map types behaviors, queries and lazy definitions', async ({ site }) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    lib: ['es2023', 'dom'],
    types: [],
  };
  site.write({
    'index.html': html(''),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/behaviors/position.ts': `import { query } from 'hasa';
      export default class { x = 0; peers = query('position'); constructor(readonly row: HTMLTableRowElement) {} }`,
    'src/behaviors/top-speed.mts': 'export const unit = "px"; export class TopSpeed { limit = 1 }',
    'src/defines-itself.ts': 'export const unrelated = 1;',
    'src/main.ts': `import 'virtual:hasa';
      import 'hasa/auto';
      import { defineLazy, query, system } from 'hasa';
      const x: number | undefined = document.body.behaviors.position?.x;
      document.body.behaviors.modal?.show();
      system(query('position', 'top-speed'), (rows, seconds) => {
        for (const [element, position, speed] of rows) {
          position.x = speed.limit * seconds + element.clientWidth;
          // @ts-expect-error
          speed.x;
        }
      });
      // @ts-expect-error
      for (const [, , third] of query('position'));
      // @ts-expect-error
      query('postion');
      // @ts-expect-error
      query('position').without('postion');
      // @ts-expect-error
      query();
      defineLazy('position', () => import('./behaviors/position.js'));
      defineLazy('position', () => import('./defines-itself.js'));
      defineLazy('top-speed', async () => (await import('./behaviors/top-speed.mjs')).TopSpeed);
      // @ts-expect-error
      defineLazy('top-speed', () => import('./behaviors/position.js'));
      // @ts-expect-error
      defineLazy('top-speed', async () => (await import('./behaviors/position.js')).default);`,
  });
  await site.build();
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', site.root], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test("an editor completes the project's names, each once", async ({ site }) => {
  site.write({ 'index.html': html(''), 'behaviors/greeter.js': showing('') });
  await site.build({ names: ['elsewhere', 'Greeter'] });
  const offered = complete(site.read('hasa.html-data.json'), '<p has="greeter |">');
  const shipped = complete(
    site.read('node_modules/hasa/packages/behaviors/hasa.html-data.json'),
    '<p has="|">',
  );
  expect(offered).toEqual(['greeter', 'elsewhere', ...shipped]);
});

test('generated files go where asked, or nowhere, and are not rewritten unchanged', async ({ site }) => {
  site.write({ 'index.html': html(''), 'behaviors/x.js': showing('') });
  const buildAndStat = async () => {
    await site.build({ types: 'types/map.d.ts', customData: false });
    return statSync(join(site.root, 'types/map.d.ts')).mtimeMs;
  };
  expect(await buildAndStat()).toBe(await buildAndStat());
  expect(site.read('types/map.d.ts')).toContain('import("../behaviors/x.js")');
  expect(readdirSync(site.root).filter((name) => name.startsWith('hasa'))).toEqual([]);
});

test('a build has no hot-update code, and the lazy loader only if it is used', async ({ site }) => {
  site.write({ 'index.html': html(''), 'behaviors/x.js': showing('') });
  const codeOf = async (load) => (await site.build({ load })).map(({ code = '' }) => code).join('');
  const [eager, lazy] = [await codeOf('eager'), await codeOf('seen')];
  expect(eager).not.toMatch(/load-failed|IntersectionObserver|requestAnimationFrame/);
  expect(lazy).toContain('load-failed');
  expect(eager + lazy).not.toContain('was deleted');
});
