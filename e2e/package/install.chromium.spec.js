import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.js';
import { defines } from '../../scripts/entries.js';
import { makeRepository } from './repository.js';
import { run } from './shell.js';
import { tarball } from './tarball.js';
import { expectTable, sortByPeople, tableOf } from '../stacks/table.js';
import { expect, test } from '../support/test.js';

// Installing takes a while.
test.describe.configure({ timeout: 600_000 });

let scratch;
test.beforeEach(() => (scratch = mkdtempSync(join(tmpdir(), 'hasa-'))));
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

const gitURL = () => `git+${pathToFileURL(makeRepository(join(scratch, 'repository')))}`;

const APP = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'preserve', target: 'es2022', types: [] },
    files: ['main.ts'],
  }),
  'vite.config.js': "import { hasa } from 'hasa/vite'; export default { plugins: [hasa()] };",
  'index.html': `<!doctype html><script type="module" src="/main.ts"></script>${tableOf()}`,
  'main.ts': `import 'hasa/global';
    import 'hasa/define/sortable';
    import 'hasa/define/filterable';
    const { behaviors } = document.querySelector('tr')!;
    behaviors['sortable']?.sort('City');
    // @ts-expect-error The name is misspelt.
    behaviors['sortabel']?.reset();`,
  'plain.html': `<!doctype html><script src="node_modules/hasa/packages/behaviors/dist/hasa.js"></script>${tableOf()}
    <p has="greeter"></p>
    <script>
      customElements.mixin('greeter', class {
        props = Hasa.props(this, { who: { default: 'Ada' } });
        connectedCallback(element) { element.textContent = this.props.who; }
      });
    </script>`,
};

for (const [from, make] of Object.entries({ 'a tarball': tarball, 'git @slow-install': gitURL })) {
  test(`from ${from}, a fresh Vite app and a plain page sort a table`, async ({ app, page }) => {
    const folder = join(scratch, 'app');
    mkdirSync(folder);
    for (const [name, text] of Object.entries(APP)) writeFileSync(join(folder, name), text);
    const tools = ['vite', 'typescript'].map(
      (name) =>
        `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`,
    );
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', make(), ...tools);
    run(folder, 'npx', 'tsc');
    run(folder, 'npx', 'vite', 'build');

    app.serve('/built', readFileSync(join(folder, 'dist/index.html')));
    for (const file of readdirSync(join(folder, 'dist/assets'))) {
      app.serve(`/assets/${file}`, readFileSync(join(folder, 'dist/assets', file)), {
        'content-type': 'text/javascript',
      });
    }
    await app.goto('/built');
    await expectTable(page, ['Cairo', 'Lima', 'Oslo']);
    await sortByPeople(page);
    await expectTable(page, ['Oslo', 'Lima', 'Cairo']);

    await page.goto(pathToFileURL(join(folder, 'plain.html')).href);
    await sortByPeople(page);
    await expectTable(page, ['Oslo', 'Lima', 'Cairo']);
    await expect(page.locator('p')).toHaveText('Ada');
  });
}

test('publint and Are the Types Wrong find nothing', () => {
  const e2e = join(root, 'e2e');
  run(e2e, 'npx', 'publint', '--strict', tarball());
  const keys = defines.map((name) => `./define/${name}`);
  run(e2e, 'npx', 'attw', tarball(), '--profile', 'esm-only', '--include-entrypoints', ...keys);
});
