// Each area lists its public names by hand.
export * from './helpers/index.js';
export * from './helpers/patches/index.js';
export * from './runtime/index.js';
export * from './ecs/index.js';
export * from './lazy/index.js';
export * from './actions/index.js';
