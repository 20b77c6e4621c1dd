export { actions } from './actions.js';
export type { Action } from './types.js';
