// Bundles the files that a site can use without a bundler, into dist/, each for production and for development.

import { copyFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { browserEntries, moduleOf } from './entries.js';
import { root } from './run.js';

const dist = join(root, 'dist');
const behaviors = join(root, 'packages/behaviors/dist');
const everything = join(behaviors, 'classic.js');

/** Written last, so its time is that of a finished build. */
const lastWritten = join(dist, 'hasa.js');

export async function buildBrowserFiles() {
  if (!isUpToDate()) {
    rmSync(dist, { recursive: true, force: true });
    for (const [mode, suffix] of Object.entries({ development: '.dev', production: '' })) {
      await buildEntries(mode, join(dist, `esm${suffix}`));
      await bundle(mode, dist, {
        entry: everything,
        formats: ['es'],
        fileName: () => `hasa.esm${suffix}.js`,
      });
      await buildClassicScript(mode, `hasa${suffix}.js`);
    }
  }
  // Sites also copy the classic script from here.
  for (const file of ['hasa.js', 'hasa.licenses.md']) copyFileSync(join(dist, file), join(behaviors, file));
}

function isUpToDate() {
  const built = statSync(lastWritten, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = ['packages/core/src', 'packages/behaviors/src', 'scripts'].flatMap((folder) =>
    ['', ...readdirSync(join(root, folder), { recursive: true })].map((file) => join(folder, file)),
  );
  return [...inputs, 'package.json', 'node_modules'].every(
    (path) => statSync(join(root, path)).mtimeMs < built,
  );
}

async function buildClassicScript(mode, name) {
  await bundle(mode, dist, { entry: everything, formats: ['iife'], name: 'Hasa', fileName: () => name });
  // A classic script is read in its page's encoding, which need not be UTF-8.
  const file = join(dist, name);
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\x80-\uffff]/g, escape));
}

/** A file for each entry of the package, over a few large chunks, so that a page makes few requests. */
function buildEntries(mode, folder) {
  const entry = Object.fromEntries(browserEntries.map(([name, file]) => [moduleOf(name), file]));
  const entryFiles = new Set(Object.values(entry).map((file) => file.replaceAll('\\', '/')));
  const chunkOf = (id) => {
    if (entryFiles.has(id)) return null;
    // A library is a chunk of its own, so that one that is imported on demand is also fetched on demand.
    const [, library] = /.*\/node_modules\/@?([^/]+)/.exec(id.replace(root, '/')) ?? [];
    if (library) return library;
    const [, area] = /\/packages\/behaviors\/dist\/([^/]+)\//.exec(id) ?? [];
    return !area || area === 'shared' ? 'core' : area;
  };
  return bundle(
    mode,
    folder,
    { entry, formats: ['es'] },
    {
      entryFileNames: '[name].js',
      chunkFileNames: 'chunks/[name]-[hash].js',
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] },
    },
  );
}

function bundle(mode, outDir, lib, output = { codeSplitting: false }) {
  const minify = mode === 'production';
  return build({
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { conditions: ['browser', 'module', mode] },
    build: {
      outDir,
      emptyOutDir: false,
      lib,
      minify,
      rolldownOptions: { preserveEntrySignatures: 'allow-extension', output: { ...output, minify } },
      // The licences of the bundled libraries ask for their notices.
      license: { fileName: 'hasa.licenses.md' },
    },
  });
}
