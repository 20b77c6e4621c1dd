import { getAttribute, matches } from '../../runtime/base/dom.js';
import { reportError } from '../../runtime/base/errors.js';
import { batch } from '../shared/batch.js';
import { isOfClass } from '../shared/element-class.js';
import { attempt, reportFailure } from '../shared/errors.js';
import { isSame, without } from '../shared/lists.js';
import { type Ref, wrongClass } from './entry.js';
import type { RefSet } from './ref-set.js';
import { type WatchedScope, watcherFor } from './scope-watcher.js';
import type { RefCallbacks } from './types.js';

/** Tells a behavior of the refs that come and go. */
export class RefNotifier {
  readonly #behavior: RefCallbacks;
  readonly #set: RefSet;
  /** What the callbacks last heard, by name. */
  readonly #known = new Map<string, readonly Element[]>();
  readonly #refused = new WeakSet<Element>();
  #scopes: readonly ParentNode[] = [];
  #watched: readonly WatchedScope[] = [];
  #connected = false;

  constructor(behavior: RefCallbacks, set: RefSet) {
    this.#behavior = behavior;
    this.#set = set;
  }

  connect(): void {
    this.#connected = true;
    this.#deliver();
  }

  disconnect(): void {
    this.noticeScopes([]);
    this.#connected = false;
    this.#deliver();
  }

  readonly schedule = (): void => batch(this.#set.owner, this.#deliver);

  /** Follows these scopes from now on, if they are others than before. */
  noticeScopes(scopes: readonly ParentNode[]): void {
    if (!this.#connected || isSame(scopes, this.#scopes)) return;
    const watcher = this.#set.entries().some(({ selector }) => selector) ? watcherFor() : this.#set.watcher();
    for (const { listeners } of this.#watched) listeners!.delete(this.schedule);
    this.#scopes = scopes;
    this.#watched = scopes.map((node) => watcher.watch(node));
    for (const scope of this.#watched) (scope.listeners ??= new Set()).add(this.schedule);
    this.schedule();
  }

  readonly #deliver = (): void => {
    const behavior = this.#behavior;
    const { owner } = this.#set;
    for (const ref of this.#set.entries()) {
      const { name } = ref;
      const before = this.#known.get(name) ?? [];
      let now = before;
      try {
        now = this.#connected ? this.#settled(ref) : [];
      } catch (cause) {
        reportFailure(owner, 'scope', cause);
      }
      this.#known.set(name, now);
      for (const gone of without(before, now)) {
        attempt(owner, 'refDisconnectedCallback', () => behavior.refDisconnectedCallback?.(name, gone));
      }
      for (const come of without(now, before)) {
        attempt(owner, 'refConnectedCallback', () => behavior.refConnectedCallback?.(name, come));
      }
    }
  };

  /** Each element of a wrong class is reported once, and a custom one is waited for. */
  #settled(ref: Ref): Element[] {
    const taken = this.#set.find(ref).slice(0, ref.list ? undefined : 1);
    return taken.filter((found) => {
      if (isOfClass(found, ref.type)) return true;
      if (this.#refused.has(found)) return false;
      if (matches.call(found, ':defined')) {
        this.#refused.add(found);
        reportError(wrongClass(this.#set.owner, ref, found));
      } else {
        customElements
          .whenDefined(getAttribute.call(found, 'is') ?? found.localName)
          .then(this.schedule, () => {});
      }
      return false;
    });
  }
}
