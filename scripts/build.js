import { buildBrowserFiles } from './build-browser.js';
import { compile } from './compile.js';

if (!compile()) process.exit(1);
await buildBrowserFiles();
