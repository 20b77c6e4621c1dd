/** What a selection asks of its list. The answers may change at any time. */
export interface SelectionRules<Item> {
  readonly required: boolean;
  readonly wrap: boolean;
  readonly multiple: boolean;
  readonly manual: boolean;
  isAvailable(item: Item): boolean;
}

/** Which items of a list are selected, and which one the keyboard is on. A step never walks the whole list. */
export class Selection<Item> {
  /** In list order. It is replaced when it changes, and only then. */
  selected: readonly Item[] = [];
  items: readonly Item[] = [];
  active: Item | null = null;
  /** Where a range starts, and the end that it last reached. */
  #range: [from: Item, to: Item] | undefined;
  #indexes = new Map<Item, number>();
  readonly #rules: SelectionRules<Item>;

  constructor(rules: SelectionRules<Item>) {
    this.#rules = rules;
  }

  get first(): Item | undefined {
    return this.#scan(0, 1);
  }

  get last(): Item | undefined {
    return this.#scan(this.items.length - 1, -1);
  }

  /** The item that focus lands on when it enters the list. */
  get entry(): Item | undefined {
    return this.#isUsable(this.active) ? this.active! : this.first;
  }

  /** A single selection that goes where the keyboard goes. */
  get followsKeys(): boolean {
    return !this.#rules.multiple && !this.#rules.manual;
  }

  indexOf(item: Item | null | undefined): number {
    return this.#indexes.get(item as Item) ?? -1;
  }

  /** What would be selected after an edit. Nothing changes. */
  preview(edit: (selection: Selection<Item>) => void): readonly Item[] {
    const copy = Object.assign(new Selection(this.#rules), this);
    copy.#indexes = this.#indexes;
    copy.#range = this.#range;
    edit(copy);
    return copy.selected;
  }

  /** The available item one step away. From nowhere, that is the first or the last. */
  step(direction: 1 | -1): Item | undefined {
    const from = this.followsKeys ? (this.selected[0] ?? null) : this.active;
    const around = (): Item | undefined => (direction > 0 ? this.first : this.last);
    if (from === null) return around();
    const item =
      this.#scan(this.indexOf(from) + direction, direction) ?? (this.#rules.wrap ? around() : from);
    return item === from ? undefined : item;
  }

  /** Selects just these items. A required selection refuses to be emptied. */
  replace(items: readonly Item[]): void {
    if (!items.length && this.#rules.required) return;
    this.#keep(items);
    this.#startAt(this.selected[0] ?? null);
  }

  /** Selects an item, and leaves the others of a multiple selection alone. */
  add(item: Item): void {
    this.#keep(this.#rules.multiple ? [...this.selected, item] : [item]);
    this.#startAt(item);
  }

  /** Unselects an item, unless it is the last of a required selection. */
  remove(item: Item): void {
    const others = this.selected.filter((other) => other !== item);
    if (others.length || !this.#rules.required) this.#keep(others);
    this.#startAt(item);
  }

  /** Moves the keyboard to an item. A single selection follows, unless it is manual. */
  moveTo(item: Item): void {
    if (this.followsKeys) this.replace([item]);
    else this.active = item;
  }

  /** The same, but a multiple selection takes in the items on the way. */
  extendTo(item: Item): void {
    if (!this.#rules.multiple) this.moveTo(item);
    else this.selectRange(item, this.active === this.#range?.[1] ? undefined : this.active);
  }

  /** Selects from the start of the range to an item. What the range no longer covers is unselected. */
  selectRange(item: Item, start?: Item | null): void {
    const [from, reached] = start ? [start, start] : (this.#range ?? [this.active ?? item, item]);
    const covered = new Set(this.#between(from, reached));
    this.#keep([...this.selected.filter((other) => !covered.has(other)), ...this.#between(from, item)]);
    this.#range = [from, item];
    this.active = item;
  }

  /** Selects all available items, or unselects them if they all are selected. */
  toggleAll(): void {
    const selected = new Set(this.selected);
    const missing = this.items.filter((item) => !selected.has(item) && this.#rules.isAvailable(item));
    const rest = this.selected.filter((item) => !this.#rules.isAvailable(item));
    this.#keep(missing.length ? [...selected, ...missing] : rest);
    this.update(this.items);
  }

  /** Takes the items as they are now, and makes the selection obey the rules again. */
  update(items: readonly Item[], preselected: readonly Item[] = []): void {
    const { items: before, active } = this;
    const { required, multiple } = this.#rules;
    const lost = this.selected[0] ?? active;
    if (items !== before) {
      this.items = items;
      this.#indexes = new Map(items.map((item, index) => [item, index]));
    }
    if (this.#range?.some((item) => !this.#indexes.has(item))) this.#range = undefined;
    if (items !== before || preselected.length || !multiple) {
      this.#keep(preselected.length && !multiple ? preselected : [...this.selected, ...preselected]);
    }

    const [first] = this.selected;
    if (required && (first === undefined || (!multiple && !this.#rules.isAvailable(first)))) {
      const replacement = this.#nearest(first ?? lost, first === undefined ? before : items);
      if (replacement !== undefined) this.#keep([replacement]);
    }
    if (this.followsKeys) this.active = this.selected[0] ?? (this.#isUsable(active) ? active : null);
    else if (active === null) this.active = this.selected[0] ?? null;
    else this.active = this.#nearest(active, before) ?? null;
  }

  /** Takes new items, and hands the selection to those that stand for the old ones. */
  carryOver(items: readonly Item[], successorOf: (item: Item) => Item | undefined): void {
    const selected = this.selected.flatMap((item) => successorOf(item) ?? []);
    const active = this.active === null ? undefined : successorOf(this.active);
    // What is lost still marks the place for a replacement.
    const lost = this.selected[0] ?? this.active;
    if (!isSame(selected, this.selected)) this.selected = selected;
    this.active = active ?? lost;
    this.update(items);
  }

  #isUsable(item: Item | null): boolean {
    return item !== null && this.#indexes.has(item) && this.#rules.isAvailable(item);
  }

  /** An item if it can still be used, or else what has taken its place in the order that it had `before`. */
  #nearest(item: Item | null, before: readonly Item[]): Item | undefined {
    if (item === null) return this.first;
    if (this.#isUsable(item)) return item;
    const present = this.#indexes;
    const earlier = before.slice(0, before.indexOf(item)).findLast((other) => present.has(other));
    // A list that was drawn anew has no item in common with the old one, and keeps the position.
    const isNew = !before.some((other) => present.has(other));
    const place = isNew ? before.indexOf(item) : earlier === undefined ? 0 : this.indexOf(earlier) + 1;
    return this.#scan(place, 1) ?? this.last;
  }

  #scan(start: number, direction: 1 | -1): Item | undefined {
    for (let index = start; index >= 0 && index < this.items.length; index += direction) {
      if (this.#rules.isAvailable(this.items[index]!)) return this.items[index];
    }
    return undefined;
  }

  #between(one: Item, other: Item): Item[] {
    const ends = [this.indexOf(one), this.indexOf(other)];
    const items = this.items.slice(Math.min(...ends), Math.max(...ends) + 1);
    return items.filter((item) => this.#rules.isAvailable(item));
  }

  #keep(items: readonly Item[]): void {
    const selected = [...new Set(items)]
      .filter((item) => this.#indexes.has(item))
      .sort((one, other) => this.indexOf(one) - this.indexOf(other));
    if (!this.#rules.multiple) selected.splice(1);
    if (!isSame(selected, this.selected)) this.selected = selected;
  }

  #startAt(item: Item | null): void {
    this.active = item;
    this.#range = item === null ? undefined : [item, item];
  }
}

export function isSame<Item>(one: readonly Item[], other: readonly Item[]): boolean {
  return one === other || (one.length === other.length && one.every((item, index) => item === other[index]));
}

/** The items that are in just one of two lists. */
export function differenceOf<Item>(one: readonly Item[], other: readonly Item[]): Item[] {
  if (one === other) return [];
  const rest = new Set(other);
  return [...one.filter((item) => !rest.delete(item)), ...rest];
}
