// Each area lists its public names by hand.
export * from './table/index.js';
