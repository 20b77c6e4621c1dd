import './setup.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './run.js';

const { bundleOf, SETS } = await import('./sizes.js');

const PEERS = {
  'wicked-elements': ["export * from 'wicked-elements';"],
  'element-behaviors': ["export * from 'element-behaviors';"],
  Stimulus: ["export { Application, Controller } from '@hotwired/stimulus';"],
  tablesort: ["export { default } from 'tablesort';"],
  DataTables: ["export { default } from 'datatables.net';"],
};

const print = (name, bytes) => console.log(`${(bytes / 1000).toFixed(2).padStart(6)} kB  ${name}`);

for (const [name, [source]] of Object.entries({ ...SETS, ...PEERS }))
  print(name, (await bundleOf(source)).bytes);
for (const file of ['dist/hasa.js', 'dist/hasa.esm.js']) {
  print(file, gzipSync(readFileSync(join(root, file)), { level: 9 }).length);
}
