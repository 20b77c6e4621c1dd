// Each area lists its public names by hand.
export * from './control/index.js';
export * from './everyday/index.js';
export * from './list/index.js';
export * from './popup/index.js';
export * from './table/index.js';
export * from './table-tools/index.js';
