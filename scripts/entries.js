import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The name of each `hasa/define/` entry. */
export const defines = readdirSync(join(root, 'packages/behaviors/src/define'))
  .map((file) => file.replace('.ts', ''))
  .toSorted();

/** The package's modules, as `[specifier, file]`. */
export const entries = Object.entries(exports)
  .flatMap(([key, file]) =>
    key.includes('*')
      ? defines.map((name) => [key.replace('*', name), file.replace('*', name)])
      : [[key, file]],
  )
  .filter(([, file]) => file.endsWith('.js'))
  .map(([key, file]) => [`hasa${key.slice(1)}`, join(root, file)]);

/** Those that run in a browser. */
export const browserEntries = entries.filter(([name]) => name !== 'hasa/vite');

/** The path of an entry's module in `dist/esm`, with no extension. */
export function moduleOf(name) {
  return name === 'hasa' ? 'index' : name.slice('hasa/'.length);
}
