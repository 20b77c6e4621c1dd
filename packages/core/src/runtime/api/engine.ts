import { DEV } from '#development';
import { warnOfUndefinedNames } from '../../development/undefined-names.js';
import { hostOf } from '../base/host.js';
import { state } from '../base/state.js';
import { nameAttributes, trackShadow } from '../observe/observer.js';
import { requestScan } from '../observe/queue.js';
import { shadowOf } from '../observe/shadow-roots.js';
import { ownerOf } from '../plan/scopes.js';
import { flush, refresh, start } from '../schedule/scheduler.js';
import { BehaviorRegistry } from './registry-class.js';

const local = {
  BehaviorRegistry,
  state,
  flush,
  hostOf,
  refresh,
  rescan: requestScan,
  start,
  trackShadow,
  nameAttributes,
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
