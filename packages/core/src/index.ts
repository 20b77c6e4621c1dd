// Each area lists its public names by hand.
export * from './helpers/index.js';
export * from './helpers/patches/index.js';
export * from './runtime/index.js';
export * from './ecs/index.js';
export * from './lazy/index.js';
export { actions } from './actions/actions.js';
export type { Action } from './actions/types.js';
export { explain } from './explain/explain.js';
export type { ActionExplanation, BehaviorExplanation, Explanation } from './explain/types.js';
