import { type Definition, makeDefinition } from './definition.js';
import { getRootNode, isNode } from './dom.js';
import { BehaviorError } from './errors.js';
import { checkName, fold } from './names.js';
import { readNamesFrom, watch } from './observer.js';
import { forgetPlans, wanted } from './plan.js';
import { flush, rescan, start } from './scheduler.js';
import { ownerOf, owners, setOwner } from './scopes.js';
import type { BehaviorClass, BehaviorClassFor } from './types.js';

/** How a `BehaviorRegistry` finds names. */
export interface BehaviorRegistryOptions {
  /** Asked for the names that this registry does not define. Default: none. */
  parent?: BehaviorRegistry | undefined;
  /** The attribute that lists names. Default: the parent's, or `has`. */
  attribute?: string | undefined;
}

/** What a registry can observe. */
export type BehaviorRoot = Document | ShadowRoot | Element;

/** Checks of `whenDefined`, run at every definition, as a parent's may be the one awaited. */
const waiting = new Set<() => void>();

/** Maps names to behavior classes, for the roots that it observes. The default one, `registry`, has the document. */
export class BehaviorRegistry {
  /** The attribute that lists names. */
  declare readonly attribute: string;
  readonly #parent: BehaviorRegistry | undefined;
  readonly #definitions = new Map<string, Definition>();

  constructor({ parent, attribute = parent?.attribute ?? 'has' }: BehaviorRegistryOptions = {}) {
    this.#parent = parent;
    this.attribute = fold(checkName(attribute));
    readNamesFrom(this.attribute);
  }

  /** Gives a class a name. Hosts get it in a microtask, or when read. Throws if either is taken by another. */
  define<Name extends string>(name: Name, Class: BehaviorClassFor<Name>): void {
    const existing = this.#definitions.get(fold(checkName(name)));
    if (existing && existing.Class !== Class) {
      const problem = `"${name}" is already defined. Pick another name, or use replace().`;
      throw new BehaviorError('name-taken', problem, { behavior: name });
    }
    this.replace(name, Class);
  }

  /** Like `define`, but takes the name from any class that has it, and swaps that class's live instances. */
  replace<Name extends string>(name: Name, Class: BehaviorClassFor<Name>): void {
    const key = fold(checkName(name));
    for (const [otherKey, other] of this.#definitions) {
      if (other.Class !== Class) continue;
      if (otherKey === key) return;
      const problem = `The class for "${name}" is already defined as "${other.name}". Define a subclass.`;
      throw new BehaviorError('class-taken', problem, { behavior: name });
    }
    this.#definitions.set(key, makeDefinition(name, Class));
    start();
    changed(key);
  }

  /** Takes a name's definition away, and removes its instances. Hosts that list it wait for another. */
  undefine(name: string): void {
    if (this.#definitions.delete(fold(name))) changed(fold(name));
  }

  /** The class that has a name, here or in a parent. */
  get<Name extends string>(name: Name): BehaviorClassFor<Name> | undefined {
    return this.lookup(fold(name))?.Class as BehaviorClassFor<Name> | undefined;
  }

  /** The name that a class has, here or in a parent. */
  getName(Class: BehaviorClass): string | undefined {
    for (const definition of this.#definitions.values())
      if (definition.Class === Class) return definition.name;
    const name = this.#parent?.getName(Class);
    return name && this.get(name) === Class ? name : undefined;
  }

  /** Resolves with the class, once the name is defined. */
  whenDefined<Name extends string>(name: Name): Promise<BehaviorClassFor<Name>> {
    return new Promise((resolve) => {
      const check = (): void => {
        const Class = this.get(name);
        if (Class && waiting.delete(check)) resolve(Class);
      };
      checkName(name);
      waiting.add(check);
      check();
    });
  }

  /** Gives this registry a root and all in it: a frame's document, a shadow root, or an element. */
  observe(root: BehaviorRoot): void {
    if (!isNode(root))
      throw new BehaviorError('invalid-root', 'Observe a document, a shadow root or an element.');
    setOwner(root, this);
    watch(getRootNode.call(root));
    rescan();
  }

  /** Gives a root back to the registry around it. If that is this one, or there is none, its behaviors disconnect. */
  unobserve(root: BehaviorRoot): void {
    if (ownerOf(root) !== this) return;
    owners.delete(root);
    if (ownerOf(root) === this) setOwner(root, null);
    rescan();
  }

  /** Runs now the callbacks that would run in the next microtask, in every registry. */
  flush(): void {
    flush();
  }

  /** @internal */
  lookup(key: string): Definition | undefined {
    return this.#definitions.get(key) ?? this.#parent?.lookup(key);
  }

  /** @internal */
  names(): string[] {
    return [...this.#definitions.keys(), ...(this.#parent?.names() ?? [])];
  }
}

function changed(key: string): void {
  forgetPlans();
  if (wanted.has(key)) rescan();
  for (const check of waiting) check();
}
