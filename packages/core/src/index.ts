// Each area lists its public names by hand.
export * from './runtime/index.js';
