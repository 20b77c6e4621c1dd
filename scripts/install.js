// Installs the locked dependencies, unless they are there. It needs only Node and npm.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.js';

// pnpm 11 does not run on Node 20.
const PNPM = 'pnpm@10.34.9';

const { engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const oldestNode = engines.node.replace('>=', '');
if (process.versions.node.localeCompare(oldestNode, 'en', { numeric: true }) < 0) {
  fail(`Hasa's tools need Node ${oldestNode} or later, and this is ${process.versions.node}.`);
}

const stamp = join(root, 'node_modules/.lockfile-hash');
const hash = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  run('npx', ['--yes', PNPM, 'install', ...flags]);
  writeFileSync(stamp, hash);
}
