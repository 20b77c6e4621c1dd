import './setup.js';
import { run } from './run.js';

const { chosenBrowsers, ensureBrowser, findBrowser } = await import('./browsers.js');

for (const name of chosenBrowsers()) ensureBrowser(name);
// The headless shell has no window to watch.
if (process.argv.some((flag) => /^--(headed|debug|ui)\b/.test(flag)))
  process.env.CHROMIUM_PATH ??= findBrowser('chromium') ?? '';

run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)]);
