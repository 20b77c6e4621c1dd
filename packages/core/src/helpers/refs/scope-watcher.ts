import { read } from '../../runtime/base/dom.js';

/** What is known of a node that refs are looked for in. */
export interface WatchedScope {
  /** Grows with each change in it. */
  version: number;
  /** Called at each change. They must not read refs. */
  listeners?: Set<() => void>;
}

const watchers = new Map<string | undefined, ScopeWatcher>();

/** The watcher of these attributes, or of all. Every instance of a behavior gets the same one. */
export function watcherFor(attributes?: string[]): ScopeWatcher {
  const key = attributes?.join();
  if (!watchers.has(key)) watchers.set(key, new ScopeWatcher(attributes));
  return watchers.get(key)!;
}

/** Tells which scopes have changed, with one observer for all of them. */
export class ScopeWatcher {
  readonly #scopes = new WeakMap<Node, WatchedScope>();
  readonly #observer = new MutationObserver((records) => this.#note(records));
  readonly #options: MutationObserverInit;

  constructor(attributeFilter: string[] | undefined) {
    this.#options = { subtree: true, childList: true, attributes: true, attributeFilter };
  }

  /** A node's record, up to date. The node is watched from the first call on. */
  watch(node: Node): WatchedScope {
    this.#note(this.#observer.takeRecords());
    if (!this.#scopes.has(node)) {
      this.#scopes.set(node, { version: 0 });
      this.#observer.observe(node, this.#options);
    }
    return this.#scopes.get(node)!;
  }

  // A target may have left its scope since. Then its leaving has a record too, whose target is nearer to the scope.
  #note(records: MutationRecord[]): void {
    if (!records.length) return;
    const changed = new Set<Node | null>(records.map(({ target }) => target));
    for (const node of changed) {
      if (!node) continue;
      changed.add(read(node, 'parentNode'));
      const scope = this.#scopes.get(node);
      if (!scope) continue;
      scope.version++;
      for (const listener of scope.listeners ?? []) listener();
    }
  }
}
