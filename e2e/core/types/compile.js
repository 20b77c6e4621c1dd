import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/run.js';

/** Makes a user's project: the built package, copied in so that only its exports are reachable, and these others. */
export function install(project, ...others) {
  for (const path of ['package.json', 'packages/core/dist', 'packages/behaviors/dist']) {
    cpSync(join(root, path), join(project, 'node_modules/hasa', path), { recursive: true });
  }
  for (const name of others) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, 'e2e/node_modules', name)), link, 'junction');
  }
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
}

/** Compiles one of the folders here in a project, to `out/<folder>`. Gives what the compiler complains of. */
export function compile(project, folder, options) {
  cpSync(new URL(folder, import.meta.url), join(project, folder), { recursive: true });
  return runCompiler(project, folder, options);
}

/** Like `compile`, for a folder whose `index.ts` is this source. */
export function compileSource(project, folder, source, options) {
  mkdirSync(join(project, folder), { recursive: true });
  writeFileSync(join(project, folder, 'index.ts'), source);
  return runCompiler(project, folder, options);
}

function runCompiler(project, folder, options) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2023', 'dom', 'esnext.decorators'],
    types: [],
    jsx: 'react-jsx',
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    rootDir: '.',
    outDir: `../out/${folder}`,
    ...options,
  };
  writeFileSync(join(project, folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', folder], {
    cwd: project,
    encoding: 'utf8',
  });
  return stdout + stderr || (status === 0 ? '' : `tsc ended with ${status}`);
}
