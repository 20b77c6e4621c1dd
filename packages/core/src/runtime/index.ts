export { behaviorsOf } from './behaviors-of.js';
export { addBehavior, removeBehavior } from './edit-names.js';
export { BehaviorError, type BehaviorErrorOptions } from './errors.js';
export { closestBehavior, hasBehaviors } from './find.js';
export { type BehaviorContext, lifecycle } from './lifecycle.js';
export { BehaviorRegistry, registry } from './registries.js';
export type { BehaviorRegistryOptions, BehaviorRoot, DefineOptions } from './registry.js';
export { reportError } from './report-error.js';
export type {
  BehaviorCallbacks,
  BehaviorClass,
  BehaviorClassFor,
  BehaviorName,
  Behaviors,
  DefinableClass,
  LifecycleHooks,
} from './types.js';
export { whenAttached, type WhenAttachedOptions } from './when-attached.js';
