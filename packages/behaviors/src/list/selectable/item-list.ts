import { authoredState, isAvailable, isItem, statesOf } from './item-state.js';
import { Selection, type SelectionRules } from './selection.js';

/** The options of a list. */
export type Options = Pick<SelectionRules<Element>, 'required' | 'wrap' | 'multiple'>;

const WATCHED = [
  'hidden',
  'disabled',
  'aria-disabled',
  'role',
  'aria-selected',
  'aria-checked',
  'aria-current',
];

/** Keeps a selection in step with a list's children, and with what the page writes on them. */
export class ItemList {
  readonly selection: Selection<Element>;
  readonly #rules = { required: false, wrap: false, multiple: false, isAvailable };
  readonly #list: Element;
  readonly #observer: MutationObserver;
  #children: readonly Element[] = [];
  #known = new Set<Element>();
  #records: MutationRecord[] = [];
  #watching = false;

  constructor(list: Element, onChange: () => void) {
    this.#list = list;
    this.selection = new Selection(this.#rules);
    this.#observer = new MutationObserver((records) => {
      this.#note(records);
      if (this.#records.length) onChange();
    });
  }

  has(item: unknown): item is Element {
    return this.#known.has(item as Element);
  }

  /** Whether `update` would find anything new. */
  isStale(children: readonly Element[], options: Options): boolean {
    this.#note(this.#observer.takeRecords());
    return (
      children !== this.#children ||
      this.#records.length > 0 ||
      Object.entries(options).some(([name, value]) => this.#rules[name as keyof Options] !== value)
    );
  }

  /** Catches up with the page. Gives the items whose attributes the page has changed. */
  update(children: readonly Element[], options: Options): Element[] {
    this.#note(this.#observer.takeRecords());
    const records = this.#records.splice(0);
    const items = children === this.#children ? this.selection.items : children.filter(isItem);
    const added = items.filter((item) => !this.#known.has(item));
    if (children !== this.#children) {
      this.#children = children;
      this.#known = new Set(items);
      this.watch(this.#watching);
    }
    Object.assign(this.#rules, options);
    const states = statesOf(this.#list);
    this.selection.update(
      items,
      added.filter((item) => states.some((name) => authoredState(item, name))),
    );

    for (const { target, attributeName } of records) {
      if (!this.has(target) || !states.includes(attributeName!)) continue;
      const value = target.getAttribute(attributeName!);
      const selected = value !== 'false';
      if (value !== null && selected !== this.selection.selected.includes(target))
        this.selection.set(target, selected);
    }
    return records.map(({ target }) => target as Element);
  }

  watch(watching: boolean): void {
    this.#watching = watching;
    this.#observer.disconnect();
    // Slotted items have another parent than the list.
    const parents = new Set(watching ? this.#children.map((child) => child.parentNode) : []);
    for (const parent of parents) {
      if (parent) this.#observer.observe(parent, { attributeFilter: WATCHED, subtree: true });
    }
  }

  /** Forgets the changes since the last `update`, which were the list's own. */
  ignoreChanges(): void {
    this.#observer.takeRecords();
  }

  #note(records: MutationRecord[]): void {
    for (const record of records) if (this.has(record.target)) this.#records.push(record);
  }
}
