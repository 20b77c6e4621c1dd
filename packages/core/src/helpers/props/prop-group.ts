import type { LifecycleHooks } from '../../runtime/base/types.js';
import { send } from '../events/send.js';
import { batch } from '../shared/batch.js';
import { attempt, type Owner, reportFailure } from '../shared/errors.js';
import { Prop } from './prop.js';
import { PROPS, shapeOf } from './shape.js';
import type { PropCallbacks, PropChanges, PropOptions } from './types.js';

/** Who else hears of the changes, by the object that `props` gave. */
export const watchers = new WeakMap<object, Set<(changes: PropChanges) => unknown>>();

type Change = [Prop, { old: unknown; value: unknown }];

/** The props of one call of `props`. It tells the behavior of their changes. */
export class PropGroup implements LifecycleHooks, Owner {
  readonly element: Element;
  readonly name: string;
  readonly observedAttributes: readonly string[];
  /** What `props` gives. `mix` and `explain` find it among the hooks by this name. */
  readonly props = {};
  readonly #behavior: PropCallbacks;
  readonly #all: readonly Prop[];
  #connected = false;
  /** Delivers a write. Missing while none waits. */
  #job: (() => void) | undefined;

  constructor(behavior: object, owner: Owner, entries: readonly (readonly [string, PropOptions])[]) {
    const { attributes, observed, accessors } = shapeOf(owner.name, entries);
    this.element = owner.element;
    this.name = owner.name;
    this.observedAttributes = observed;
    this.#behavior = behavior;
    this.#all = entries.map(([name, options], index) => {
      Object.defineProperty(this.props, name, accessors[index]!);
      return new Prop(this, name, options, attributes[index]!);
    });
    Object.seal(Object.defineProperty(this.props, PROPS, { value: this.#all }));
  }

  attributeChangedCallback(): void {
    // Writes stay with `batch`, so that its limit on loops is not multiplied by the runtime's.
    if (this.#job) this.noteWrite();
    else this.#deliver();
  }

  connectedCallback(): void {
    this.#connected = true;
    this.#deliver();
  }

  disconnectedCallback(): void {
    this.#connected = false;
  }

  noteWrite(): void {
    batch(this, (this.#job ??= () => this.#deliver()));
  }

  #deliver(): void {
    this.#job = undefined;
    if (!this.#connected) return;
    const changed: Change[] = [];
    for (const prop of this.#all) {
      try {
        const old = prop.known;
        const value = (prop.known = prop.get());
        if (old !== prop && !Object.is(old, value)) changed.push([prop, { old, value }]);
      } catch (cause) {
        reportFailure(this, `default of "${prop.name}"`, cause);
      }
    }
    if (changed.length) this.#announce(changed);
  }

  #announce(changed: Change[]): void {
    const behavior = this.#behavior;
    const changes = Object.fromEntries(changed.map(([{ name }, change]) => [name, change]));
    // A callback may disconnect the behavior.
    const tell = (where: string, action: () => unknown): unknown =>
      this.#connected && attempt(this, where, action);

    for (const [{ name }, { old, value }] of changed) {
      tell('propChangedCallback', () => behavior.propChangedCallback?.(name, old, value));
    }
    tell('propsChangedCallback', () => behavior.propsChangedCallback?.(changes));
    for (const watcher of watchers.get(this.props) ?? []) tell('watcher', () => watcher(changes));
    for (const [{ name, options }, change] of changed) {
      if (options.event && this.#connected) send(this, 'prop-change', { name, ...change });
    }
  }
}
