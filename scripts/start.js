import './setup.js';
import { run } from './run.js';

run(process.execPath, ['node_modules/vite/bin/vite.js', 'apps/demo', ...process.argv.slice(2)]);
