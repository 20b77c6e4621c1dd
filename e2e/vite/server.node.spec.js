import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, html, showing, test } from './site.js';

test('a server that imports the definitions gets each edit', async ({ site }) => {
  const behavior = (version) => `export default class { static version = ${version}; }`;
  site.write({
    'behaviors/on-server.js': behavior(1),
    'server.js': `import 'virtual:hasa'; import { registry } from 'hasa';
      export const { version } = registry.get('on-server');`,
  });
  await site.dev();
  const version = async () => (await site.loadOnServer('/server.js')).version;
  expect(await version()).toBe(1);
  site.write({ 'behaviors/on-server.js': behavior(2) });
  await expect.poll(version).toBe(2);
});

const INPUTS = {
  'a path from the root': () => '/src/main.js',
  'a path with no extension': () => ({ main: './src/main' }),
  'an alias': () => ['~/main.js'],
  'a folder with brackets in its name': (root) => join(root, 'site (copy)/[main].js'),
};

for (const [kind, inputIn] of Object.entries(INPUTS)) {
  test(`the first scan finds what the input, the behaviors and the plugin import: ${kind}`, async ({
    site,
  }) => {
    site.write({
      'src/main.js': "import 'parse5';",
      'site (copy)/[main].js': "import 'parse5';",
      'parts (old)/x.js': `import 'zod'; ${showing('')}`,
    });
    const build = { rolldownOptions: { input: inputIn(site.root) } };
    await site.dev(
      { folders: ['parts (old)'] },
      { build, resolve: { alias: { '~': join(site.root, 'src') } } },
    );
    expect((await site.scanned()).toSorted()).toEqual(['hasa', 'hasa/global', 'parse5', 'zod']);
  });
}

test('a build refuses a file with no class in a linked folder', async ({ site }) => {
  site.write({ 'index.html': html(''), 'elsewhere/x.js': 'export const other = 1;' });
  symlinkSync(join(site.root, 'elsewhere'), join(site.root, 'behaviors'), 'junction');
  await expect(site.build()).rejects.toThrow('invalid-class: behaviors/x.js must export a class');
});
