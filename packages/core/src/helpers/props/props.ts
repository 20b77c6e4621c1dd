import { lifecycle } from '../../runtime/lifecycle.js';
import { send } from '../events/send.js';
import { batch } from '../shared/batch.js';
import { attempt } from '../shared/errors.js';
import { Prop } from './prop.js';
import type { CheckedSpec, PropCallbacks, PropChanges, Props, PropsSpec } from './types.js';

/** Who else hears of the changes, by the object that `props` gave. */
export const watchers = new WeakMap<object, Set<(changes: PropChanges) => unknown>>();

/**
 * Typed values, read from the host's attributes: `maxItems` of `list` reads `list-max-items` or
 * `data-list-max-items`. They are never stale, and writing one checks it. A bad attribute is reported, and the
 * default applies.
 *
 * Changes after the first connect reach `propChangedCallback(name, old, value)` and `propsChangedCallback(changes)`
 * in a microtask. Those made while disconnected arrive just before the next `connectedCallback`.
 *
 * @example
 * readonly props = props(this, {
 *   label: String,
 *   step: z.number().positive().default(1),
 *   axis: { type: ['horizontal', 'vertical'], default: 'vertical' },
 *   open: { type: Boolean, attribute: 'open', reflect: true },
 * });
 */
export function props<const Spec extends PropsSpec>(
  behavior: object,
  spec: Spec & NoInfer<CheckedSpec<Spec>>,
): Props<Spec> {
  const owner = lifecycle(behavior);
  const values = {};
  const all = Object.entries(spec as PropsSpec).map(([name, entry]) => new Prop(owner, values, name, entry));
  const callbacks = behavior as PropCallbacks;
  /** What the callbacks last heard. */
  const known = new Map<Prop, unknown>();
  let connected = false;
  /** A write has not been delivered yet. */
  let written = false;

  // A callback may disconnect the behavior.
  const tell = (where: string, action: () => unknown): unknown => connected && attempt(owner, where, action);

  const deliver = (): void => {
    written = false;
    if (!connected) return;
    const changed: [Prop, { old: unknown; value: unknown }][] = [];
    for (const prop of all) {
      attempt(owner, `default of "${prop.name}"`, () => {
        const old = known.get(prop);
        const value = prop.get();
        if (known.has(prop) && !Object.is(old, value)) changed.push([prop, { old, value }]);
        known.set(prop, value);
      });
    }
    if (!changed.length) return;
    const changes = Object.fromEntries(changed.map(([{ name }, change]) => [name, change]));
    for (const [{ name }, { old, value }] of changed) {
      tell('propChangedCallback', () => callbacks.propChangedCallback?.(name, old, value));
    }
    tell('propsChangedCallback', () => callbacks.propsChangedCallback?.(changes));
    for (const watcher of watchers.get(values) ?? []) tell('watcher', () => watcher(changes));
    for (const [{ name, options }, change] of changed) {
      if (options.event && connected) send(owner, 'prop-change', { name, ...change });
    }
  };

  for (const prop of all) {
    Object.defineProperty(values, prop.name, {
      enumerable: true,
      get: () => prop.get(),
      set(value: unknown) {
        prop.set(value);
        written = true;
        batch(owner, deliver);
      },
    });
  }
  lifecycle(behavior, {
    observedAttributes: all.flatMap((prop) => prop.attributes),
    // Writes stay with `batch`, so that its limit on loops is not multiplied by the runtime's.
    attributeChangedCallback: () => (written ? batch(owner, deliver) : deliver()),
    connectedCallback() {
      connected = true;
      deliver();
    },
    disconnectedCallback: () => (connected = false),
  });
  return Object.seal(values) as Props<Spec>;
}
