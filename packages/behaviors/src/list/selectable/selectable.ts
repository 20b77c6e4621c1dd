import { DEV, warn } from '#development';
import { actions, BehaviorError, commands, emit, lifecycle, props, styles } from 'hasa';
import { isAvailable } from '../items/item-state.js';
import type { Group } from './group.js';
import { listenForInput } from './input.js';
import { Member } from './member.js';
import { CSS } from './selectable-css.js';
import type { Selection } from './selection.js';
import type { MoveOptions, SelectableDefaults, SelectOptions } from './types.js';

declare global {
  interface ReadyMadeBehaviorMap {
    selectable: Selectable;
  }
}

const OPTION = { type: Boolean, default: null } as const;

/**
 * Makes the host a list of items that can be selected.
 * On a wrapper, every member is that of the list that the wrapper stands for.
 */
export class Selectable {
  static readonly observedAttributes = ['role', 'aria-label', 'aria-labelledby', 'aria-multiselectable'];

  readonly #name = lifecycle(this).name;
  readonly #props = props(this, {
    required: OPTION,
    wrap: OPTION,
    multiple: OPTION,
    manual: OPTION,
    selectedClass: { type: String, default: '' },
  });
  readonly #member: Member;

  constructor(readonly element: Element) {
    this.#member = new Member(this, this.#props);
    listenForInput(this, element, () => this.#group);
    styles(this, CSS);
    this.#listenToMarkup();
    this.#member.start();
  }

  /** One item is always selected, if any is available. Default: `false`. */
  get required(): boolean {
    return this.#group?.options.required ?? false;
  }

  set required(value: boolean) {
    this.#props.required = value;
  }

  /** The first item follows the last. Default: `false`. */
  get wrap(): boolean {
    return this.#group?.options.wrap ?? false;
  }

  set wrap(value: boolean) {
    this.#props.wrap = value;
  }

  /** Several items can be selected. Default: `false`. */
  get multiple(): boolean {
    return this.#group?.options.multiple ?? false;
  }

  set multiple(value: boolean) {
    this.#member.innermost.options.multiple = value;
  }

  /** Keys only move, and Enter or Space selects. Default: `false`. */
  get manual(): boolean {
    return this.#group?.options.manual ?? false;
  }

  set manual(value: boolean) {
    this.#props.manual = value;
  }

  /** The classes that a selected item has, with spaces between them. Default: none. */
  get selectedClass(): string {
    return this.#group?.options.selectedClass ?? '';
  }

  set selectedClass(value: string) {
    this.#props.selectedClass = value;
  }

  /** The element that holds the items: the host, or the list that it stands for, if there is one. */
  get list(): Element | null {
    return this.#group?.list ?? null;
  }

  /** The element that hears the keys: the outermost wrapper around the host, or else the host. */
  get tabStop(): Element {
    return this.#group?.tabStopOf(this.element) ?? this.element;
  }

  /** All the items, hidden and disabled ones included. It is the same array until one comes, goes, moves, or changes those states. */
  get items(): readonly Element[] {
    return this.#group?.selection.items ?? [];
  }

  /** The items that are neither hidden nor disabled. */
  get availableItems(): readonly Element[] {
    return this.items.filter(isAvailable);
  }

  /** The index in `items` of the first selected item, or -1. Setting it selects that item alone. */
  get selectedIndex(): number {
    return this.#group?.selection.indexOf(this.selectedItem) ?? -1;
  }

  set selectedIndex(index: number) {
    this.select(index);
  }

  /** The first selected item. Setting it selects that item alone. */
  get selectedItem(): Element | null {
    return this.selectedItems[0] ?? null;
  }

  set selectedItem(item: Element | null) {
    this.select(item);
  }

  /** The selected items, in list order. */
  get selectedItems(): readonly Element[] {
    return this.#group?.selection.selected ?? [];
  }

  set selectedItems(items: readonly Element[]) {
    this.select(items);
  }

  /** The item that the keyboard is on. */
  get activeItem(): Element | null {
    return this.#group?.selection.active ?? null;
  }

  /** The item that `selectNext()` would select. */
  get nextItem(): Element | null {
    return this.#group?.selection.step(1) ?? null;
  }

  /** The item that `selectPrevious()` would select. */
  get previousItem(): Element | null {
    return this.#group?.selection.step(-1) ?? null;
  }

  /** Whether there is a next item to select. */
  get hasNext(): boolean {
    return !!this.nextItem;
  }

  /** Whether there is a previous item to select. */
  get hasPrevious(): boolean {
    return !!this.previousItem;
  }

  /**
   * Selects just these items, each given as an element or an index. `null` and -1 select nothing, which a required
   * selection refuses. Throws for what is no item. Like all the methods that select, it returns whether anything changed.
   */
  select(target: Element | number | null | readonly (Element | number)[], options?: SelectOptions): boolean {
    const targets = target === null || target === -1 ? [] : [target].flat();
    const items = this.#resolve(targets);
    if (items.length > 1 && !this.multiple) {
      throw this.#error(
        'invalid-item',
        `was given ${items.length} items. Add ${this.#name}-multiple, or give one.`,
      );
    }
    return this.#change(options, (selection) => selection.replace(items));
  }

  /** Selects the first available item alone. */
  selectFirst(options?: SelectOptions): boolean {
    return this.#selectIfAny(this.#group?.selection.first, options);
  }

  /** Selects the last available item alone. */
  selectLast(options?: SelectOptions): boolean {
    return this.#selectIfAny(this.#group?.selection.last, options);
  }

  /** Selects the next available item alone, or the first if none is selected. */
  selectNext(options?: SelectOptions): boolean {
    return this.#selectIfAny(this.nextItem, options);
  }

  /** Selects the previous available item alone, or the last if none is selected. */
  selectPrevious(options?: SelectOptions): boolean {
    return this.#selectIfAny(this.previousItem, options);
  }

  /** Makes an item the active one, as a key does. A single selection follows, unless it is manual. */
  moveTo(target: Element | number, options?: MoveOptions): boolean {
    const [item] = this.#resolve([target]);
    return this.#change(options, (selection) =>
      options?.extend ? selection.extendTo(item!) : selection.moveTo(item!),
    );
  }

  /** For presets: gives the list other defaults, until the signal aborts. */
  setDefaults(defaults: SelectableDefaults, signal?: AbortSignal): void {
    this.#member.addDefaults(defaults, signal);
  }

  /**
   * For wrappers: offers another's selection in place of the host's own children, or none for `null`.
   * `undefined` makes the host a list again. Throws if the other stands for this one.
   */
  standFor(source: Selectable | null | undefined): void {
    const member = source && source.#member;
    if (member?.leadsTo(this.#member))
      throw this.#error('wrapper-cycle', 'would stand for itself. Point it at a list.');
    if (DEV && member && member !== this.#member.source && this.#props.multiple) {
      warn('multiple-on-wrapper', `Move ${this.#name}-multiple from the wrapper to its list.`, this.element);
    }
    this.#member.standFor(member);
  }

  /** @internal */
  connectedCallback(): void {
    this.#member.connect();
    emit(this, 'connect', null, { bubbles: false, composed: true });
  }

  /** @internal */
  connectedMoveCallback(): void {
    emit(this, 'connect', null, { bubbles: false, composed: true });
    this.#group?.refresh();
  }

  /** @internal */
  attributeChangedCallback(): void {
    if (this.#member.connected) this.#group?.refresh();
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#group?.refresh();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#member.disconnect();
    emit(this, 'disconnect', null, { bubbles: false });
  }

  /** @internal */
  removedCallback(): void {
    this.#member.stop();
  }

  get #group(): Group | undefined {
    return this.#member.group;
  }

  /** What `command` and `does` call is the user's doing. */
  #listenToMarkup(): void {
    const steps = {
      selectFirst: () => this.selectFirst({ byUser: true }),
      selectLast: () => this.selectLast({ byUser: true }),
      selectNext: () => this.selectNext({ byUser: true }),
      selectPrevious: () => this.selectPrevious({ byUser: true }),
    };
    commands(this, steps);
    actions(this, {
      ...steps,
      select: (_event, { params }) => this.select(Number(params.index), { byUser: true }),
      moveTo: (_event, { params }) => this.moveTo(Number(params.index), { byUser: true }),
    });
  }

  #resolve(targets: readonly (Element | number)[]): Element[] {
    const { items } = this;
    return targets.map((target) => {
      const item = typeof target === 'number' ? items[target] : target;
      if (this.#group?.items.has(item)) return item;
      const what = typeof target === 'number' ? `index ${target}` : 'something else';
      throw this.#error('invalid-item', `has ${items.length} items, and was asked to select ${what}.`);
    });
  }

  #selectIfAny(item: Element | null | undefined, options: SelectOptions | undefined): boolean {
    return !!item && this.select(item, options);
  }

  #change(options: SelectOptions | undefined, edit: (selection: Selection<Element>) => void): boolean {
    return !!(options?.byUser ? this.#group?.request(this.element, edit) : this.#group?.change(edit));
  }

  #error(code: string, problem: string): BehaviorError {
    return new BehaviorError(code, problem, { element: this.element, behavior: this.#name });
  }
}
