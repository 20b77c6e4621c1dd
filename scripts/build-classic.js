// Bundles the one script for a plain <script> tag.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from './run.js';

const outDir = join(root, 'packages/behaviors/dist');

await build({
  configFile: false,
  root,
  mode: 'production',
  logLevel: 'error',
  resolve: { conditions: ['browser', 'module', 'production'] },
  build: {
    outDir,
    emptyOutDir: false,
    lib: { entry: join(outDir, 'classic.js'), formats: ['iife'], name: 'Hasa', fileName: () => 'hasa.js' },
    // The licence of tabbable, which is bundled, asks for its notice.
    license: { fileName: 'hasa.licenses.md' },
  },
});

// A classic script is read in its page's encoding, which need not be UTF-8.
const file = join(outDir, 'hasa.js');
const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(file, readFileSync(file, 'utf8').replace(/[\x80-\uffff]/g, escape));
