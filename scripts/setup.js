// Installs what is missing, and builds the package.
// Node links all of a script's imports before it runs any. So a script that imports this one must load packages, and
// modules that use them, with `await import()`.

import './install.js';
import { run } from './run.js';

run(process.execPath, ['scripts/build.js']);
