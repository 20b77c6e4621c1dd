// Serves the demo, and compiles the packages again whenever their source changes.

import './setup.js';
import { spawn } from 'node:child_process';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const { compile } = await import('./compile.js');

/** An editor or git writes several files in a row. */
const PAUSE_MS = 100;

let timer;
for (const name of ['core', 'behaviors']) {
  watch(join(root, 'packages', name, 'src'), { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(compile, PAUSE_MS);
  });
}

const command = ['node_modules/vite/bin/vite.js', 'apps/demo', ...process.argv.slice(2)];
const vite = spawn(process.execPath, command, { cwd: root, stdio: 'inherit' });
vite.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => vite.kill(signal));
