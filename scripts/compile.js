// Compiles each package's src/ to its dist/, which is what bundlers import.

import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minifyTemplates } from './minify-css.js';
import { attempt, root } from './run.js';

const COMPILED = /\.(js|d\.ts)$/;

/** Returns whether the sources compile. */
export function compile() {
  if (!attempt(process.execPath, ['node_modules/typescript/bin/tsc', '-b'])) return false;
  for (const name of ['core', 'behaviors', 'vite']) {
    const folder = join(root, 'packages', name);
    for (const file of readdirSync(join(folder, 'dist'), { recursive: true })) {
      if (!COMPILED.test(file)) continue;
      const output = join(folder, 'dist', file);
      // TypeScript leaves the output of a file that was moved or deleted, and it would be packed.
      if (!existsSync(join(folder, 'src', file.replace(COMPILED, '.ts')))) rmSync(output);
      else if (file.endsWith('.js')) minifyCSSIn(output);
    }
  }
  return true;
}

function minifyCSSIn(file) {
  const code = readFileSync(file, 'utf8');
  const minified = minifyTemplates(code);
  if (minified !== code) writeFileSync(file, minified);
}
