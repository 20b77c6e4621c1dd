// Bundles the package's browser entries as a user's bundler would, once for each build, and the libraries in vendor/.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { browserEntries } from '../../scripts/entries.js';
import { root } from '../../scripts/run.js';

export const bundles = join(root, 'e2e/dist');

const vendor = fileURLToPath(new URL('vendor', import.meta.url));
const libraries = readdirSync(vendor).map((file) => basename(file, '.js'));
const entries = browserEntries.map(([name]) => name);

/** Lets a test page import the entries, and the libraries in vendor/, by name. */
export function importMap(build) {
  return {
    imports: Object.fromEntries([
      ...entries.map((name) => [name, `/${build}/${name}.js`]),
      ...libraries.map((name) => [name, `/vendor/${name}.js`]),
    ]),
  };
}

export default async function bundleAll() {
  const input = Object.fromEntries(entries.map((name) => [name, name]));
  await bundle('development', input, 'development');
  await bundle('production', input, 'production');
  const files = Object.fromEntries(libraries.map((name) => [name, join(vendor, `${name}.js`)]));
  await bundle('vendor', files, 'development');
}

async function bundle(folder, input, mode) {
  const { build } = await import('vite');
  await build({
    configFile: false,
    root: join(root, 'e2e'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    resolve: { conditions: ['browser', 'module', mode] },
    build: {
      outDir: join(bundles, folder),
      minify: mode === 'production',
      modulePreload: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}
