import { type Definition, makeDefinition } from '../base/definition.js';
import { getRootNode, isNode } from '../base/dom.js';
import { BehaviorError } from '../base/errors.js';
import { checkName, fold } from '../base/names.js';
import type { BehaviorClass, BehaviorClassFor, DefinableClass } from '../base/types.js';
import { readNamesFrom, watch } from '../observe/observer.js';
import { requestScan } from '../observe/queue.js';
import { forgetPlans, lookedUpNames } from '../plan/plan.js';
import { ownerOf, owners, setOwner } from '../plan/scopes.js';
import { flush, start } from '../schedule/scheduler.js';

/** How a `BehaviorRegistry` finds names. */
export interface BehaviorRegistryOptions {
  /** Asked for the names that this registry does not define. Default: none. */
  parent?: BehaviorRegistry | undefined;
  /** The attribute that lists names. Default: the parent's, or `has`. */
  attribute?: string | undefined;
}

/** How firmly a class holds its name. */
export interface DefineOptions {
  /** Give way to any other definition of the name, earlier or later, as ready-made behaviors do. Default: `false`. */
  fallback?: boolean | undefined;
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
  /** Names that a lazy definition has claimed, so that no fallback stands in while it loads. */
  readonly #reserved = new Set<string>();

  constructor({ parent, attribute = parent?.attribute ?? 'has' }: BehaviorRegistryOptions = {}) {
    this.#parent = parent;
    this.attribute = fold(checkName(attribute));
    readNamesFrom(this.attribute);
  }

  /**
   * Gives a class a name. Hosts get it in a microtask, or when read.
   * Throws if either is taken by another, unless that is a fallback, such as a ready-made behavior.
   */
  define<Name extends string>(name: Name, Class: DefinableClass<Name>, options?: DefineOptions): void {
    const existing = this.#definitions.get(fold(checkName(name)));
    if (options?.fallback) {
      if (!existing) this.#set({ ...makeDefinition(name, Class), fallback: true });
      return;
    }
    if (existing && !existing.fallback && existing.Class !== Class) {
      const problem = `"${name}" is already defined. Pick another name, or use replace().`;
      throw new BehaviorError('name-taken', problem, { behavior: name });
    }
    this.replace(name, Class);
  }

  /** Like `define`, but takes the name from any class that has it, and swaps that class's live instances. */
  replace<Name extends string>(name: Name, Class: DefinableClass<Name>): void {
    const existing = this.#definitions.get(fold(checkName(name)));
    if (existing && existing.Class === Class) {
      // The instances stay, and the class now holds the name as the page's own.
      existing.fallback = false;
      return onDefinitionChanged(fold(name));
    }
    for (const other of this.#definitions.values()) {
      if (other.Class !== Class || other.fallback) continue;
      const problem = `The class for "${name}" is already defined as "${other.name}". Define a subclass.`;
      throw new BehaviorError('class-taken', problem, { behavior: name });
    }
    this.#set(makeDefinition(name, Class));
  }

  /** Takes a name's definition away, and removes its instances. Hosts that list it wait for another. */
  undefine(name: string): void {
    if (this.#definitions.delete(fold(name))) onDefinitionChanged(fold(name));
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
    requestScan();
  }

  /** Gives a root back to the registry around it. If that is this one, or there is none, its behaviors disconnect. */
  unobserve(root: BehaviorRoot): void {
    if (ownerOf(root) !== this) return;
    owners.delete(root);
    if (ownerOf(root) === this) setOwner(root, null);
    requestScan();
  }

  /** Runs now the callbacks that would run in the next microtask, in every registry. */
  flush(): void {
    flush();
  }

  /** @internal */
  lookup(key: string): Definition | undefined {
    const own = this.#definitions.get(key);
    if (own && !own.fallback) return own;
    const inherited = this.#parent?.lookup(key);
    if (inherited && !inherited.fallback) return inherited;
    return this.#reserved.has(key) ? undefined : (own ?? inherited);
  }

  /** @internal */
  reserve(key: string): void {
    this.#reserved.add(key);
    onDefinitionChanged(key);
  }

  /** @internal */
  release(key: string): void {
    if (this.#reserved.delete(key)) onDefinitionChanged(key);
  }

  /** @internal */
  names(): string[] {
    return [...this.#definitions.keys(), ...(this.#parent?.names() ?? [])];
  }

  #set(definition: Definition): void {
    const key = fold(definition.name);
    this.#definitions.set(key, definition);
    start();
    onDefinitionChanged(key);
  }
}

function onDefinitionChanged(key: string): void {
  forgetPlans();
  if (lookedUpNames.has(key)) requestScan();
  for (const check of waiting) check();
}
