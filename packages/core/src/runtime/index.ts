export { BehaviorRegistry, registry } from './api/default-registry.js';
export { addBehavior, removeBehavior } from './api/edit-names.js';
export { behaviorsOf, closestBehavior, hasBehaviors } from './api/find.js';
export { type BehaviorContext, lifecycle } from './api/lifecycle.js';
export type { BehaviorRegistryOptions, BehaviorRoot, DefineOptions } from './api/registry-class.js';
export { whenAttached, type WhenAttachedOptions } from './api/when-attached.js';
export { BehaviorError, type BehaviorErrorOptions, reportError } from './base/errors.js';
export type {
  BehaviorCallbacks,
  BehaviorClass,
  BehaviorClassFor,
  BehaviorName,
  Behaviors,
  DefinableClass,
  LifecycleHooks,
} from './base/types.js';
