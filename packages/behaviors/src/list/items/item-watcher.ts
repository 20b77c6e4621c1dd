import type { FoundItems, ItemFinder } from './find-items.js';

/** On each item, and `selected` on those that are. CSS selects it, a copy of the page keeps it, and a morph strips it. */
export const ITEM_MARKER = 'data-hasa-item';

/** On the list. A morph strips it too, which tells of one that has replaced every item. */
export const LIST_MARKER = 'data-hasa-selectable';

const STATES = ['aria-selected', 'aria-checked', 'aria-current'];
const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeOldValue: true,
  attributeFilter: [
    ...STATES,
    ITEM_MARKER,
    LIST_MARKER,
    'hidden',
    'disabled',
    'aria-disabled',
    'role',
    'slot',
  ],
};

/** What the page has done to a list. */
export class PageChanges {
  /** Other elements may be the items now. */
  hasMoved = false;
  /** The page has written the items' attributes anew. */
  wasMorphed = false;
  /** Items and wrappers that may have been hidden, disabled or given a role, or the list itself. */
  readonly touched = new Set<Element>();
  /** The writes to items' states, in order. */
  readonly writes: MutationRecord[] = [];

  get isEmpty(): boolean {
    return !this.hasMoved && !this.wasMorphed && !this.touched.size && !this.writes.length;
  }
}

/** Sorts out, of all that happens in a list, what matters to its items. */
export class ItemWatcher {
  changes = new PageChanges();
  readonly #list: Element;
  readonly #observer: MutationObserver;
  #watched: { finder: ItemFinder; found: FoundItems } | undefined;

  constructor(list: Element, onChange: () => void) {
    this.#list = list;
    this.#observer = new MutationObserver((records) => {
      this.#note(records);
      if (!this.changes.isEmpty) onChange();
    });
  }

  watch(finder: ItemFinder, found: FoundItems): void {
    this.#watched = { finder, found };
    // Slotted items are in another tree than the list.
    const hosts = [...found.slots].flatMap((slot) => (slot.getRootNode() as Partial<ShadowRoot>).host ?? []);
    this.#observer.disconnect();
    for (const target of [this.#list, ...hosts]) this.#observer.observe(target, OBSERVED);
  }

  stop(): void {
    this.#observer.disconnect();
    this.changes = new PageChanges();
  }

  /** Gives what has happened up to now, and forgets it. */
  take(): PageChanges {
    this.#note(this.#observer.takeRecords());
    const { changes } = this;
    this.changes = new PageChanges();
    return changes;
  }

  /** Forgets the changes since the last `take`, which were the list's own. */
  ignoreChanges(): void {
    this.#observer.takeRecords();
  }

  #note(records: MutationRecord[]): void {
    const { changes } = this;
    for (const record of records) {
      const { items, wrappers } = this.#watched!.found;
      const { attributeName: name, oldValue } = record;
      const target = record.target as Element;
      if (name === null || name === 'role' || name === 'slot')
        changes.hasMoved ||= this.#mayMoveItems(record);
      if (name === null || !(items.has(target) || wrappers.has(target) || target === this.#list)) continue;
      if (name === ITEM_MARKER) changes.wasMorphed ||= items.has(target) && oldValue !== null;
      else if (name === LIST_MARKER) changes.wasMorphed ||= target === this.#list && oldValue !== null;
      else if (!STATES.includes(name)) changes.touched.add(target);
      else if (items.has(target)) changes.writes.push(record);
    }
  }

  /** What happens inside an item matters only if it makes a wrapper of that item. */
  #mayMoveItems({ target, attributeName }: MutationRecord): boolean {
    const { finder, found } = this.#watched!;
    let node: Node | null = target;
    while (node && node !== this.#list && !found.items.has(node as Element)) node = node.parentNode;
    return !node || node === this.#list || attributeName === 'slot' || !finder.isItem(node as Element);
  }
}
