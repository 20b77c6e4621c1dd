import './setup.js';
import { run } from './run.js';

const { chosenBrowsers, ensureBrowser } = await import('./browsers.js');

for (const name of chosenBrowsers()) ensureBrowser(name);
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)]);
