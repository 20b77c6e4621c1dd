import './setup.js';
import { run } from './run.js';

// It imports Playwright, which is there only after the set-up.
const { chosenBrowsers, ensureBrowser } = await import('./browsers.js');

for (const name of chosenBrowsers()) ensureBrowser(name);
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)]);
