import { read } from '../../runtime/base/dom.js';

/** Hears that something changed in a node. It must not throw. */
export interface Watcher {
  changed(): void;
}

/** One `MutationObserver` for any number of nodes that are watched with the same options. */
export class SharedObserver {
  readonly #options: MutationObserverInit;
  readonly #watchers = new WeakMap<Node, readonly Watcher[]>();
  /** Made on first use, as a server has none. */
  #observer: MutationObserver | undefined;

  constructor(options: MutationObserverInit) {
    this.#options = options;
  }

  watch(node: Node, watcher: Watcher): void {
    const others = this.#watchers.get(node) ?? [];
    this.#watchers.set(node, others.concat(watcher));
    this.#observer ??= new MutationObserver((records) => this.#notify(records));
    if (!others.length) this.#observer.observe(node, this.#options);
  }

  unwatch(node: Node, watcher: Watcher): void {
    const others = this.#watchers.get(node)?.filter((other) => other !== watcher) ?? [];
    if (others.length) this.#watchers.set(node, others);
    // An observer cannot leave just one node, but it can ask for nothing there.
    else if (this.#watchers.delete(node))
      this.#observer!.observe(node, { attributes: true, attributeFilter: [] });
  }

  /** Tells the watchers now of what they would hear in a microtask. */
  flush(): void {
    const records = this.#observer?.takeRecords();
    if (records?.length) this.#notify(records);
  }

  #notify(records: readonly MutationRecord[]): void {
    const changed = new Set<Node>(records.map(({ target }) => target));
    const due = new Set<Watcher>();
    for (const node of changed) {
      for (const watcher of this.#watchers.get(node) ?? []) due.add(watcher);
      const parent = this.#options.subtree && read(node, 'parentNode');
      if (parent) changed.add(parent);
    }
    for (const watcher of due) watcher.changed();
  }
}
