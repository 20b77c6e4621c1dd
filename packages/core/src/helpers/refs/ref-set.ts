import { DEV } from '#development';
import { noteTakenRefs } from '../../development/shared-refs.js';
import type { BehaviorContext } from '../../runtime/api/lifecycle.js';
import { isSame } from '../shared/lists.js';
import { readEntry, type Ref } from './entry.js';
import { defaultScopes, findMarked, findMatching, refAttributes } from './find.js';
import { RefNotifier } from './notifier.js';
import { type ScopeWatcher, watcherFor } from './scope-watcher.js';
import type { RefCallbacks, RefsOptions, RefEntries } from './types.js';

/** The result of a search, and the scopes that it was made in, each followed by its version at the time. */
interface Search {
  readonly found: readonly Element[];
  readonly stamp: readonly unknown[];
}

/** The refs of one instance. It is also their lifecycle hooks, where `on` and `explain` find it. */
export class RefSet {
  readonly owner: BehaviorContext;
  readonly refsSpec: RefEntries;
  readonly scope: RefsOptions['scope'];
  readonly #behavior: RefCallbacks;
  #reads = 0;
  #watcher: ScopeWatcher | undefined;
  #searches: Map<string, Search> | undefined;
  /** Only for a behavior with ref callbacks. */
  #notifier: RefNotifier | undefined;

  constructor(behavior: object, owner: BehaviorContext, spec: RefEntries, scope: RefsOptions['scope']) {
    this.#behavior = behavior;
    this.owner = owner;
    this.refsSpec = spec;
    this.scope = scope;
  }

  connectedCallback(): void {
    const behavior = this.#behavior;
    if (behavior.refConnectedCallback ?? behavior.refDisconnectedCallback) {
      (this.#notifier ??= new RefNotifier(behavior, this)).connect();
    }
  }

  connectedMoveCallback(): void {
    this.#notifier?.schedule();
  }

  disconnectedCallback(): void {
    this.#notifier?.disconnect();
  }

  entry(name: string): Ref {
    return readEntry(name, this.refsSpec[name]!);
  }

  entries(): Ref[] {
    return Object.keys(this.refsSpec).map((name) => this.entry(name));
  }

  /** Where to look, as of now. */
  scopes(): ParentNode[] {
    const { scope, owner } = this;
    if (!scope) return defaultScopes(owner.element);
    const node = typeof scope === 'function' ? scope(owner.element) : scope;
    return node ? [node] : [];
  }

  /** The watcher of the attributes that mark these refs. */
  watcher(): ScopeWatcher {
    const { name, registry } = this.owner;
    return (this.#watcher ??= watcherFor([...refAttributes(name), registry.attribute]));
  }

  /** All that match a ref. A list that has not changed is the same array. */
  find(ref: Ref): readonly Element[] {
    const scopes = this.scopes();
    this.#notifier?.noticeScopes(scopes);
    // Many instances read each ref once, as they connect. Watching would cost them more than it saves.
    if (!ref.list && !this.#searches && this.#reads++ < Object.keys(this.refsSpec).length) {
      return this.#search(ref, scopes);
    }
    // A selector may depend on what no record tells of, such as `:checked`.
    const stamp = ref.selector ? [] : scopes.flatMap((node) => [node, this.watcher().watch(node).version]);
    const last = this.#searches?.get(ref.name);
    if (last && stamp.length && isSame(stamp, last.stamp)) return last.found;

    const fresh = this.#search(ref, scopes);
    const found = last && isSame(fresh, last.found) ? last.found : fresh;
    (this.#searches ??= new Map()).set(ref.name, { found, stamp });
    return found;
  }

  #search(ref: Ref, scopes: readonly ParentNode[]): Element[] {
    if (ref.selector) return findMatching(this.owner, scopes, ref.selector);
    const found = findMarked(this.owner, scopes, ref.name);
    if (DEV) noteTakenRefs(this.owner, ref.name, ref.list ? found : found.slice(0, 1), scopes);
    return found;
  }
}
