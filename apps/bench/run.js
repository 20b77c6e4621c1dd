// npm run bench -- [suite…] [--rounds=N] [--only=text]

import '../../scripts/setup.js';
import { fileURLToPath } from 'node:url';

const { ensureBrowser, launchOptions } = await import('../../scripts/browsers.js');
const { runnerImport } = await import('vite');

ensureBrowser('chromium');
// Node 20 cannot run TypeScript, so Vite loads the harness.
const { module } = await runnerImport(fileURLToPath(new URL('harness/main.ts', import.meta.url)));
await module.main(launchOptions('chromium'));
