import { getRootNode, shadowHost } from '../../runtime/base/dom.js';
import type { LifecycleHooks } from '../../runtime/base/types.js';
import { listen } from '../events/listen.js';
import { batch } from '../shared/batch.js';
import { attempt, type Owner } from '../shared/errors.js';
import { isSame, without } from '../shared/lists.js';
import { SharedObserver, type Watcher } from '../shared/shared-observer.js';
import { itemsOf, textOf } from './content.js';
import type { ChildrenChange, ChildrenOptions } from './types.js';

const itemObserver = /* @__PURE__ */ new SharedObserver({ childList: true });
const textObserver = /* @__PURE__ */ new SharedObserver({
  childList: true,
  characterData: true,
  subtree: true,
});

/** Follows a host's items, and its text if asked, while the behavior is connected. */
export class ChildList implements LifecycleHooks, Watcher {
  readonly #owner: Owner;
  readonly #onChange: ((change: ChildrenChange) => unknown) | undefined;
  readonly #hearsText: boolean;
  #items: readonly Element[] = [];
  /** The observer would tell of any change in `#items`. Nothing tells at once of a change in a slot. */
  #fresh = false;
  /** What `#onChange` last knew. Missing while disconnected. */
  #known: readonly Element[] | undefined;
  #knownText: string | undefined;
  /** Where the text is watched: the host, and the elements whose children it shows through slots. */
  #textSources: readonly Element[] = [];
  #job: (() => void) | undefined;
  #unlisten: (() => void) | undefined;

  constructor(
    owner: Owner,
    onChange: ((change: ChildrenChange) => unknown) | undefined,
    options: ChildrenOptions,
  ) {
    this.#owner = owner;
    this.#onChange = onChange;
    this.#hearsText = !!(onChange && options.text);
  }

  get items(): readonly Element[] {
    itemObserver.flush();
    if (!this.#fresh) {
      this.#fresh = !!this.#known;
      const items = itemsOf(this.#owner.element, () => (this.#fresh = false));
      if (!isSame(items, this.#items)) this.#items = items;
    }
    return this.#items;
  }

  connectedCallback(): void {
    const { element } = this.#owner;
    // What is left from an earlier connection is no change in this one.
    itemObserver.flush();
    itemObserver.watch(element, this);
    this.#unlisten = listen(element, 'slotchange', () => this.changed());
    this.#known = this.#onChange ? this.items : [];
    this.#knownText = this.#followText();
  }

  disconnectedCallback(): void {
    itemObserver.unwatch(this.#owner.element, this);
    this.#watchText([]);
    this.#unlisten?.();
    this.#known = undefined;
    this.#fresh = false;
  }

  changed(): void {
    this.#fresh = false;
    if (this.#onChange) batch(this.#owner, (this.#job ??= () => this.#deliver()));
  }

  #deliver(): void {
    const old = this.#known;
    if (!old) return;
    const oldText = this.#knownText;
    const items = (this.#known = this.items);
    this.#knownText = this.#followText();
    if (isSame(old, items) && oldText === this.#knownText) return;
    const change = {
      added: without(items, old),
      removed: without(old, items),
      old,
      ...(this.#hearsText && { oldText: oldText! }),
    };
    attempt(this.#owner, 'children callback', () => this.#onChange!(change));
  }

  /** Gives the text and watches where it comes from, if text is heard. */
  #followText(): string | undefined {
    if (!this.#hearsText) return undefined;
    const { element } = this.#owner;
    const sources = new Set([element]);
    const text = textOf(element, (slot) => sources.add(shadowHost(getRootNode.call(slot)) ?? element));
    this.#watchText([...sources]);
    return text;
  }

  #watchText(sources: readonly Element[]): void {
    for (const source of without(this.#textSources, sources)) textObserver.unwatch(source, this);
    for (const source of without(sources, this.#textSources)) textObserver.watch(source, this);
    this.#textSources = sources;
  }
}
