import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { browserEntries, moduleOf } from '../../scripts/entries.js';
import { expect, test } from '../support/test.js';
import { expectHeadline, OWN_SORTER, pageWith, serveFolder } from './headline.js';
import { sharedProject } from './tarball.js';

const project = sharedProject();

const mapped = (imports) => `<script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module">import 'hasa/auto'; import { props } from 'hasa'; ${OWN_SORTER}</script>`;

/** For each way to load Hasa: its tags, given `.dev` or nothing, and the most files that the page may ask for. */
const WAYS = {
  'the classic script': [(dev) => `<script src="/hasa${dev}.js"></script><script>${OWN_SORTER}</script>`, 1],
  'one module': [(dev) => mapped({ hasa: `/hasa.esm${dev}.js`, 'hasa/auto': `/hasa.esm${dev}.js` }), 1],
  'a module for each entry': [
    (dev) => mapped({ hasa: `/esm${dev}/index.js`, 'hasa/auto': `/esm${dev}/auto.js` }),
    7,
  ],
};

test.beforeEach(({ app }) => serveFolder(app, project().path('node_modules/hasa/dist'), '/'));

test('Hasa installs with no Vite', () => {
  expect(existsSync(project().path('node_modules/vite'))).toBe(false);
});

for (const [way, [tags, most]] of Object.entries(WAYS)) {
  test(`${way} works, in a few requests`, async ({ app, page }) => {
    const files = [];
    page.on('request', (request) => request.url().endsWith('.js') && files.push(request.url()));
    app.serve('/page', pageWith(tags('')));
    await app.goto('/page');
    await expectHeadline(page);
    expect(files.length, files.join('\n')).toBeLessThanOrEqual(most);
  });

  test(`${way} has a development twin, which warns`, async ({ app, page }) => {
    const warned = page.waitForEvent('console', (message) => message.text().includes('undefined-name'));
    app.serve('/page', `${pageWith(tags('.dev'))}<p has="sortabel"></p>`);
    await app.goto('/page');
    await expectHeadline(page);
    expect((await warned).text()).toContain('Did you mean "sortable"?');
  });
}

test('the script after the classic one can reserve a name', async ({ app }) => {
  app.serve(
    '/page',
    `<!doctype html><script src="/hasa.js"></script>
    <script>Hasa.defineLazy('tooltip', () => Hasa.registry.whenDefined('tooltip'));</script>
    <button id="host" has="tooltip focusable" title="Saves">Save</button>`,
  );
  await app.goto('/page');
  const attached = () => app.run(() => Object.keys(host.behaviors).sort());
  expect(await attached()).toEqual(['focusable']);
  await app.run(() => customElements.mixin('tooltip', class {}));
  await expect.poll(attached).toEqual(['focusable', 'tooltip']);
});

test('each entry has a module, which loads by itself and has its exports', async ({ app }) => {
  app.serve('/page', '<!doctype html>');
  for (const [name, file] of browserEntries) {
    await app.goto('/page');
    const path = `/esm/${moduleOf(name)}.js`;
    const names = await app.run(async (path) => Object.keys(await import(path)), path);
    expect(names, name).toEqual(Object.keys(await import(file)));
  }
});

test('the production files have no warnings, and the classic script is also at its first path', () => {
  const read = (path) => readFileSync(project().path(`node_modules/hasa/${path}`), 'utf8');
  const chunks = readdirSync(project().path('node_modules/hasa/dist/esm/chunks'));
  for (const file of ['hasa.js', 'hasa.esm.js', ...chunks.map((chunk) => `esm/chunks/${chunk}`)])
    expect(read(`dist/${file}`).includes('undefined-name'), file).toBe(false);
  expect(read('packages/behaviors/dist/hasa.js') === read('dist/hasa.js')).toBe(true);
});
