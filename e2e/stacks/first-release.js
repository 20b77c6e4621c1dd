// The first release, bundled from the repository's history.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../../scripts/run.js';

const COMMIT = '3ad86c2';

/** False in a shallow clone, and in a copy with no history. */
export const hasFirstRelease = spawnSync('git', ['cat-file', '-e', COMMIT], { cwd: root }).status === 0;

/** One module that patches the platform, defines `sortable` and `filterable`, and exports all of `hasa`. */
export async function bundleFirstRelease() {
  const folder = mkdtempSync(join(root, 'e2e/dist/first-release-'));
  const source = (path) => join(folder, 'packages', path);
  const paths = ['packages', 'tsconfig.base.json'];
  const archive = execFileSync('git', ['archive', COMMIT, ...paths], { cwd: root, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  writeFileSync(
    source('entry.js'),
    `import './core/src/global.ts';
    import './behaviors/src/define/sortable.ts';
    import './behaviors/src/define/filterable.ts';
    export * from 'hasa';`,
  );
  // Without a manifest of its own, it would take this release's list of files with side effects.
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const alias = {
    hasa: source('core/src/index.ts'),
    '#development': source('core/src/development/off.ts'),
    '#quiet-moves': source('core/src/runtime/quiet-moves.ts'),
  };
  const [{ output }] = await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    resolve: { alias },
    build: { write: false, lib: { entry: source('entry.js'), formats: ['es'], fileName: 'release' } },
  });
  rmSync(folder, { recursive: true });
  return output[0].code;
}
