import { pathToFileURL } from 'node:url';
import { browserEntries } from '../../scripts/entries.js';
import { expect, test } from '../support/test.js';
import { expectHeadline, OWN_SORTER, pageWith, serveFolder } from './headline.js';
import { sharedProject } from './tarball.js';

const SOURCES = {
  'main.js': `import 'hasa/auto'; ${OWN_SORTER}`,
  'index.html': pageWith('<script type="module" src="/main.js"></script>'),
};

async function expectBuilt({ app, page }, project, folder) {
  app.serve('/index.html', SOURCES['index.html']);
  serveFolder(app, project.path(folder), '/');
  await app.goto('/index.html');
  await expectHeadline(page);
}

// Each test bundles every ready-made behavior, some of them twice.
test.describe.configure({ timeout: 300_000 });

test.describe('with no Vite @slow-install', () => {
  const project = sharedProject('esbuild@0.28.2', 'webpack@5.114.1', 'typescript@5.4.5');
  test.beforeEach(() => project().write(SOURCES));

  test('esbuild bundles it', async ({ app, page }) => {
    project().run('npx', 'esbuild', 'main.js', '--bundle', '--minify', '--outdir=esbuild');
    await expectBuilt({ app, page }, project(), 'esbuild');
  });

  test('webpack bundles it', async ({ app, page }) => {
    project().write({
      'build.js': `import webpack from 'webpack';
        const output = { path: import.meta.dirname + '/webpack', publicPath: '/' };
        webpack({ mode: 'production', entry: './main.js', output, performance: false }, (error, stats) =>
          process.stdout.write(String(error ?? [...stats.compilation.errors, ...stats.compilation.warnings])));`,
    });
    expect(project().run('node', 'build.js')).toBe('');
    await expectBuilt({ app, page }, project(), 'webpack');
  });

  for (const [module, moduleResolution] of Object.entries({ esnext: 'bundler', node16: 'node16' })) {
    test(`the oldest TypeScript compiles it, resolving as ${moduleResolution}`, () => {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        target: 'es2022',
        module,
        moduleResolution,
        types: [],
      };
      project().write({
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts'] }),
        'main.ts': `${browserEntries.map(([name]) => `import '${name}';`).join('')}
          import { props, query } from 'hasa';
          ${OWN_SORTER}
          class Dialog { props = props(this, { size: ['small', 'large'], step: { type: Number, default: 1 } }); }
          declare global { interface BehaviorNameMap { modal: Dialog } }
          customElements.mixin('modal', Dialog);
          for (const [, modal, filterable] of query('modal', 'filterable')) {
            const size: 'small' | 'large' | undefined = modal.props.size;
            modal.props.step.toFixed();
            // @ts-expect-error
            filterable.misspelt;
          }`,
      });
      project().run('npx', 'tsc');
    });
  }
});

const config = (plugin) => `import hasa from 'hasa/vite'; export default { plugins: [${plugin}] };`;

test.describe('beside Vite 5 @slow-install', () => {
  const project = sharedProject('vite@5.4.21');

  test('it is bundled, and the plugin says which versions it needs', async ({ app, page }) => {
    project().write({ ...SOURCES, 'vite.config.js': config('') });
    project().run('npx', 'vite', 'build');
    await expectBuilt({ app, page }, project(), 'dist');
    const { hasa } = await import(
      pathToFileURL(project().path('node_modules/hasa/packages/vite/dist/index.js'))
    );
    expect(hasa).toThrow('unsupported-vite: hasa/vite is made for Vite 6 to 8, and this is Vite 5.4.21.');
  });
});

for (const version of ['6.0.0', '7.3.8', '8.4.4']) {
  test.describe(`beside Vite ${version} @slow-install`, () => {
    const project = sharedProject(`vite@${version}`);
    const greeter = (text) => `export default class { connectedCallback(p) { p.textContent = '${text}'; } }`;
    test.beforeEach(() =>
      project().write({
        ...SOURCES,
        'index.html': `${SOURCES['index.html']}<p has="greeter"></p>`,
        'behaviors/greeter.js': greeter('Hello'),
        'vite.config.js': config('hasa()'),
      }),
    );

    test('the plugin builds', async ({ app, page }) => {
      project().run('npx', 'vite', 'build');
      await expectBuilt({ app, page }, project(), 'dist');
      await expect(page.locator('p[has]')).toHaveText('Hello');
    });

    test('the plugin serves, and swaps an edited behavior, with no reload', async ({ page }) => {
      const vite = await import(pathToFileURL(project().path('node_modules/vite/dist/node/index.js')));
      const options = { root: project().root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } };
      const server = await vite.createServer(options);
      try {
        let loads = 0;
        page.on('domcontentloaded', () => loads++);
        await page.goto((await server.listen()).resolvedUrls.local[0]);
        await expectHeadline(page);
        project().write({ 'behaviors/greeter.js': greeter('Goodbye') });
        await expect(page.locator('p[has]')).toHaveText('Goodbye');
        expect(loads).toBe(1);
      } finally {
        await server.close();
      }
    });
  });
}
