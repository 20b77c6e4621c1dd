// The scripts of test pages: Hasa's own modules for browsers, as they ship, and the libraries in vendor/, bundled here.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { browserEntries, moduleOf } from '../../scripts/entries.js';
import { root } from '../../scripts/run.js';

/** The folder that each first part of a path is served from. */
export const FOLDERS = {
  development: join(root, 'dist/esm.dev'),
  production: join(root, 'dist/esm'),
  vendor: join(root, 'e2e/dist/vendor'),
};

const vendor = fileURLToPath(new URL('vendor', import.meta.url));
const libraries = readdirSync(vendor).map((file) => basename(file, '.js'));

/** Lets a test page import the entries, and the libraries in vendor/, by name. */
export function importMap(build) {
  return {
    imports: Object.fromEntries([
      ...browserEntries.map(([name]) => [name, `/${build}/${moduleOf(name)}.js`]),
      ...libraries.map((name) => [name, `/vendor/${name}.js`]),
    ]),
  };
}

export default async function bundleLibraries() {
  const { build } = await import('vite');
  await build({
    configFile: false,
    root: join(root, 'e2e'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { conditions: ['browser', 'module', 'development'] },
    build: {
      outDir: FOLDERS.vendor,
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input: Object.fromEntries(libraries.map((name) => [name, join(vendor, `${name}.js`)])),
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: '[name].js' },
      },
    },
  });
  // Vite has set it to production, and the workers would inherit that.
  delete process.env.NODE_ENV;
}
