import { DEV } from '#development';
import { warnOfUndefinedNames } from '../development/undefined-names.js';
import { hostOf } from './host.js';
import { nameAttributes, overlook, shadowOf, trackShadow } from './observer.js';
import { BehaviorRegistry } from './registry.js';
import { flush, refresh, rescan, start } from './scheduler.js';
import { ownerOf } from './scopes.js';
import { state } from './state.js';

const local = {
  BehaviorRegistry,
  state,
  flush,
  hostOf,
  refresh,
  rescan,
  start,
  trackShadow,
  nameAttributes,
  overlook,
  shadowOf,
  ownerOf,
};
state.registry = new BehaviorRegistry();
if (DEV) warnOfUndefinedNames(state);

/**
 * All of the runtime that has state. The first copy of Hasa on a page lends its own to the others, so the layers
 * above reach state only through this. Other releases may be among the copies: add members, and change none.
 */
export const engine = ((globalThis as { [key: symbol]: typeof local })[Symbol.for('hasa')] ??= local);
