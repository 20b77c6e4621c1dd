import type { Patches } from 'hasa';
import type { Semantics } from '../roles.js';
import { isSame, Selection, type SelectionRules } from '../selectable/selection.js';
import { ItemFinder } from './find-items.js';
import { type ItemKey, keyOf, pairItems } from './item-keys.js';
import { isAvailable, isOn, markedItems, noteItem, statesOf } from './item-state.js';
import { ITEM_MARKER, ItemWatcher, type PageChanges } from './item-watcher.js';

/** The options of a list, and what its role means. */
export interface ListRules extends Omit<SelectionRules<Element>, 'isAvailable'> {
  readonly selectedClass: string;
  readonly semantics: Semantics;
}

/** Keeps a selection in step with a list's items, and with what the page writes on them. */
export class ItemList {
  readonly selection: Selection<Element>;
  /** The items and wrappers that the page has written on, for the view to draw again. */
  readonly touched = new Set<Element>();
  /** The list holds something, such as a field, that would be lost with its element. */
  holdsState = false;
  readonly #list: Element;
  readonly #page: Patches;
  readonly #hostAttribute: string;
  readonly #watcher: ItemWatcher;
  readonly #onChange: () => void;
  readonly #selectionRules = { required: false, wrap: false, multiple: false, manual: false, isAvailable };
  /** Missing while it does not watch. */
  #rules: ListRules | undefined;
  #keys = new Map<Element, ItemKey>();
  /** The items that the server's HTML last selected. */
  #marked: Element[] = [];
  /** What stands for each item since the last morph, until that is asked for. */
  #successors: Map<Element, Element> | undefined;

  constructor(list: Element, page: Patches, hostAttribute: string, onChange: () => void) {
    this.#list = list;
    this.#page = page;
    this.#hostAttribute = hostAttribute;
    this.#onChange = onChange;
    this.#watcher = new ItemWatcher(list, onChange);
    this.selection = new Selection(this.#selectionRules);
  }

  has(item: unknown): item is Element {
    return this.#keys.has(item as Element);
  }

  /** Catches up with the page. Returns whether there is anything new to draw. */
  update(rules: ListRules): boolean {
    const old = this.#rules;
    const changes = this.#watcher.take();
    const differs = (name: keyof ListRules): boolean => old?.[name] !== rules[name];
    const hasNewRules = (Object.keys(rules) as (keyof ListRules)[]).some(differs);
    if (changes.isEmpty && !hasNewRules) return false;

    const { items: before, selected } = this.selection;
    this.#rules = rules;
    Object.assign(this.#selectionRules, rules);
    const mayHaveMoved =
      changes.hasMoved || changes.wasMorphed || differs('semantics') || differs('selectedClass');
    const found = mayHaveMoved ? this.#find(rules) : before;
    // A new array tells those who draw the items that they must look at all of them again.
    const items = changes.touched.size || changes.wasMorphed || !isSame(found, before) ? [...found] : before;
    if (changes.wasMorphed) this.#followMorph(items, rules);
    else this.#followEdits(items, changes, rules);
    for (const element of changes.touched) this.touched.add(element);
    return (
      hasNewRules || items !== before || selected !== this.selection.selected || changes.writes.length > 0
    );
  }

  /** Items as they were known before the last morph, as the elements that they are now. It answers once. */
  successorsOf(items: readonly Element[]): readonly Element[] {
    const successors = this.#successors;
    this.#successors = undefined;
    return successors ? items.map((item) => successors.get(item) ?? item) : items;
  }

  /** No record tells of a slot that script fills, or that is renamed. */
  noteSlotChange(): void {
    if (!this.#rules) return;
    this.#watcher.changes.hasMoved = true;
    this.#onChange();
  }

  /** Forgets the changes since the last `update`, which were the list's own. */
  ignoreChanges(): void {
    this.#watcher.ignoreChanges();
  }

  /** Stops watching, until the next `update`. */
  stop(): void {
    this.#watcher.stop();
    this.#rules = undefined;
  }

  #find({ semantics, selectedClass }: ListRules): Element[] {
    const page = this.#page;
    const finder = new ItemFinder(page, semantics, this.#hostAttribute);
    const found = finder.find(this.#list);
    const isShownByClass = !!selectedClass && !!semantics.holdsContent && semantics.state === 'aria-current';
    for (const [item, wrappers] of found.items) noteItem(item, { page, wrappers, isShownByClass });
    this.#watcher.watch(finder, found);
    const stateful = `input, select, textarea, [contenteditable], [${this.#hostAttribute}]`;
    this.holdsState = found.slots.size > 0 || !!this.#list.querySelector(stateful);
    return [...found.items.keys()];
  }

  /** An item that arrives selected is selected, and so is one whose state the page's script has written. */
  #followEdits(
    items: readonly Element[],
    { writes }: PageChanges,
    { selectedClass, semantics }: ListRules,
  ): void {
    const { selection } = this;
    const page = this.#page;
    const known = this.#keys;
    const written = writtenStates(writes, statesOf(page, this.#list), selection.selected);
    let preselected: Element[] = [];
    if (items !== selection.items) {
      const added = items.filter((item) => !known.has(item));
      const marked = markedItems(page, this.#list, added, selectedClass);
      // In a copy of the page, what the user chose comes before what the server said.
      const recalled = added.map((item) => page.recall(item, ITEM_MARKER));
      const isCopy = recalled.some((value) => value !== undefined);
      preselected = isCopy ? added.filter((_, index) => recalled[index] === 'selected') : marked;
      this.#keys = new Map(items.map((item) => [item, known.get(item) ?? keyOf(page, item, semantics)]));
      this.#marked = [...this.#marked.filter((item) => this.has(item)), ...marked];
    }
    selection.update(items, preselected);
    for (const [item, selected] of written) if (this.has(item)) selection[selected ? 'add' : 'remove'](item);
  }

  /** The selection stays with its items, unless the server now selects others than it did. */
  #followMorph(items: readonly Element[], { selectedClass, semantics }: ListRules): void {
    const page = this.#page;
    const keys = new Map(items.map((item) => [item, keyOf(page, item, semantics)]));
    const successors = (this.#successors = pairItems(this.#keys, keys));
    // A morph goes by the author's ids, so those elements are what they were.
    for (const item of items) if (this.has(item) && page.authored(item, 'id')) successors.set(item, item);
    const marked = markedItems(page, this.#list, items, selectedClass);
    const before = new Set(this.#marked.flatMap((item) => successors.get(item) ?? []));
    this.#keys = keys;
    this.#marked = marked;
    this.selection.carryOver(items, (item) => successors.get(item));
    if (marked.length !== before.size || marked.some((item) => !before.has(item)))
      this.selection.replace(marked);
  }
}

/** What the page has written against the selection. Hasa may have written over it again by now. */
function writtenStates(
  writes: readonly MutationRecord[],
  states: readonly string[],
  selected: readonly Element[],
): [item: Element, selected: boolean][] {
  const isSelected = new Set(writes.length ? selected : []);
  const laterValues = states.map(() => new Map<Element, string | null>());
  const written: [Element, boolean][] = [];
  // A record has only the old value, which is the one that the write before it gave.
  for (const { target, attributeName, oldValue } of writes.toReversed()) {
    const item = target as Element;
    const values = laterValues[states.indexOf(attributeName!)];
    if (!values) continue;
    const value = values.has(item) ? values.get(item)! : item.getAttribute(attributeName!);
    values.set(item, oldValue);
    if (value !== null && isOn(value) !== isSelected.has(item)) written.push([item, isOn(value)]);
  }
  return written.toReversed();
}
