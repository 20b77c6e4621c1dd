// Each area lists its public names by hand.
export * from './table/index.js';
export * from './control/index.js';
