import { observedBy } from '../base/attachment.js';
import { BehaviorError } from '../base/errors.js';
import type { LifecycleHooks } from '../base/types.js';
import type { BehaviorRegistry } from './default-registry.js';
import { engine } from './engine.js';

/** Where a behavior is being constructed. */
export interface BehaviorContext<Host extends Element = Element> {
  /** The host. */
  readonly element: Host;
  /** The name that the behavior is defined under. */
  readonly name: string;
  /** The registry that the host takes its names from. */
  readonly registry: BehaviorRegistry;
}

/**
 * Adds callbacks to a behavior that is being constructed. Every helper is built on this.
 * Hooks set up before the behavior's own callbacks, and tear down after them, in reverse.
 *
 * @example
 * function ticking(behavior: object, tick: () => void): void {
 *   let timer = 0;
 *   lifecycle(behavior, {
 *     connectedCallback: () => (timer = setInterval(tick, 1000)),
 *     disconnectedCallback: () => clearInterval(timer),
 *   });
 * }
 */
export function lifecycle<Host extends Element = Element>(
  behavior: object,
  hooks?: LifecycleHooks<Host>,
): BehaviorContext<Host> {
  const { constructing } = engine.state;
  if (!constructing || Object(behavior) !== behavior) {
    const problem =
      'Call helpers with `this`, from a field or the constructor of a behavior that Hasa constructs.';
    throw new BehaviorError('not-constructing', problem);
  }
  const { host, attachment } = constructing;
  if (hooks) (attachment.hooks ??= []).push(hooks as LifecycleHooks);
  if (hooks?.observedAttributes) {
    attachment.observed = [...new Set([...observedBy(attachment), ...hooks.observedAttributes])];
  }
  return { element: host.element as Host, name: attachment.definition.name, registry: host.plan!.registry };
}
