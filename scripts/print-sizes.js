import './setup.js';

const { bundleOf, SETS } = await import('./sizes.js');

const PEERS = {
  'wicked-elements': ["export * from 'wicked-elements';"],
  'element-behaviors': ["export * from 'element-behaviors';"],
  Stimulus: ["export { Application, Controller } from '@hotwired/stimulus';"],
  tablesort: ["export { default } from 'tablesort';"],
  DataTables: ["export { default } from 'datatables.net';"],
};

for (const [name, [source]] of Object.entries({ ...SETS, ...PEERS })) {
  const { bytes } = await bundleOf(source);
  console.log(`${(bytes / 1000).toFixed(2).padStart(6)} kB  ${name}`);
}
