import { DEV, warn } from '#development';
import { BehaviorError, children, commands, emit, lifecycle, props, styles } from 'hasa';
import { Group, type Member } from './group.js';
import { listenForInput } from './input.js';
import { isAvailable } from './item-state.js';
import type { Selection } from './selection.js';
import { TabStopView } from './tab-stop-view.js';
import type { MoveOptions, SelectableChange, SelectableDefaults, SelectOptions } from './types.js';

declare global {
  interface ReadyMadeBehaviorMap {
    selectable: Selectable;
  }
  interface BehaviorEventMap {
    /** Other items are selected. It bubbles from the list, and is also sent to wrappers that it would not reach. */
    'selectable:change': CustomEvent<SelectableChange>;
    /** The items, their states or the wrappers may have changed. It is sent to the list and to each wrapper. */
    'selectable:update': CustomEvent<null>;
    /** The host has connected or moved. It does not bubble, and can be captured across shadow roots. */
    'selectable:connect': CustomEvent<null>;
    /** The host, or the behavior, has left. It does not bubble. */
    'selectable:disconnect': CustomEvent<null>;
  }
}

const PICKED = ':is([role=option], [role=treeitem], [role=row], tr)';
const SELECTED = `[data-hasa-selectable] > ${PICKED}[aria-selected=true], [data-hasa-selectable] ::slotted(${PICKED}[aria-selected=true])`;
// The system's selection colours can have too little contrast, so they are used only where the user forces them.
const CSS = `
${SELECTED} { background: #1d57c4; color: #fff; }
@media (forced-colors: active) {
  ${SELECTED} { background: SelectedItem; color: SelectedItemText; forced-color-adjust: none; }
}
[data-hasa-selectable] > [aria-disabled=true], [data-hasa-selectable] ::slotted([aria-disabled=true]) {
  color: GrayText;
}
:focus-visible ${PICKED}[data-hasa-active], :focus-visible ::slotted(${PICKED}[data-hasa-active]) {
  outline: 2px dotted; outline-offset: -3px;
}`;

const OPTION = { type: Boolean, default: null } as const;

/**
 * Makes the host's children a list of items that can be selected.
 * On a wrapper, every member is that of the list that the wrapper stands for.
 */
export class Selectable {
  static readonly observedAttributes = ['role', 'aria-label', 'aria-labelledby', 'aria-multiselectable'];

  readonly #name = lifecycle(this).name;
  readonly #props = props(this, { required: OPTION, wrap: OPTION, multiple: OPTION });
  readonly #children = children(this, () => this.#source === undefined && this.#own.selection);
  readonly #member: Member;
  readonly #own: Group;
  /** What a wrapper stands for, or `null` while it has nothing. A list has neither. */
  #source: Selectable | null | undefined;

  constructor(readonly element: Element) {
    this.#member = {
      element,
      view: new TabStopView(element),
      options: this.#props,
      defaults: new Set(),
      wrappers: new Set(),
      connected: false,
      announce: (name, detail, bubbles = false) => emit(this, name, detail, { bubbles }),
    };
    this.#own = new Group(this.#member, () => this.#children.items);
    listenForInput(this, element, () => this.#group);
    styles(this, CSS);
    commands(this, {
      selectFirst: () => this.selectFirst({ byUser: true }),
      selectLast: () => this.selectLast({ byUser: true }),
      selectNext: () => this.selectNext({ byUser: true }),
      selectPrevious: () => this.selectPrevious({ byUser: true }),
    });
    this.#own.start();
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
    if (this.#source) this.#source.multiple = value;
    else this.#props.multiple = value;
  }

  /** The element whose children are the items: the host, or the list that it stands for, if there is one. */
  get list(): Element | null {
    return this.#group?.list ?? null;
  }

  /** The element that hears the keys: the outermost wrapper around the host, or else the host. */
  get tabStop(): Element {
    return this.#group?.tabStopOf(this.element) ?? this.element;
  }

  /** All the items, hidden and disabled ones included. */
  get items(): readonly Element[] {
    return this.#group?.selection.items ?? [];
  }

  /** The items that are neither hidden nor disabled. */
  get availableItems(): readonly Element[] {
    return this.items.filter(isAvailable);
  }

  /** The index in `items` of the first selected item, or -1. Setting it selects that item alone. */
  get selectedIndex(): number {
    return this.items.indexOf(this.selectedItem!);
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
    return this.#go(this.#group?.selection.first, options);
  }

  /** Selects the last available item alone. */
  selectLast(options?: SelectOptions): boolean {
    return this.#go(this.#group?.selection.last, options);
  }

  /** Selects the next available item alone, or the first if none is selected. */
  selectNext(options?: SelectOptions): boolean {
    return this.#go(this.nextItem, options);
  }

  /** Selects the previous available item alone, or the last if none is selected. */
  selectPrevious(options?: SelectOptions): boolean {
    return this.#go(this.previousItem, options);
  }

  /** Makes an item the active one, as a key does. A single selection follows, and a multiple one stays. */
  moveTo(target: Element | number, options?: MoveOptions): boolean {
    const [item] = this.#resolve([target]);
    return this.#change(options, (selection) => selection.moveTo(item!, options?.extend));
  }

  /** For presets: gives the list other defaults, until the signal aborts. */
  setDefaults(defaults: SelectableDefaults, signal?: AbortSignal): void {
    if (signal?.aborted) return;
    const own = { ...defaults };
    const refresh = (): void => this.#group?.refresh({ quiet: true });
    this.#member.defaults.add(own);
    signal?.addEventListener('abort', () => this.#member.defaults.delete(own) && refresh());
    refresh();
  }

  /**
   * For wrappers: offers another's selection in place of the host's own children, or none for `null`.
   * `undefined` makes the host a list again. Throws if the other stands for this one.
   */
  standFor(source: Selectable | null | undefined): void {
    if (source === this.#source) return;
    for (let other = source; other; other = other.#source) {
      if (other === this) throw this.#error('wrapper-cycle', 'would stand for itself. Point it at a list.');
    }
    if (DEV && source && this.#props.multiple) {
      warn('multiple-on-wrapper', `Move ${this.#name}-multiple from the wrapper to its list.`, this.element);
    }
    const old = this.#group;
    if (this.#source) this.#source.#member.wrappers.delete(this.#member);
    if (source) source.#member.wrappers.add(this.#member);
    this.#source = source;
    this.#regroup();
    if (old !== this.#own) old?.refresh({ quiet: true });
  }

  /** @internal */
  connectedCallback(): void {
    this.#member.connected = true;
    this.#regroup();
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
    this.#member.connected = false;
    this.#own.clear();
    this.#member.view.clear();
    emit(this, 'disconnect', null, { bubbles: false });
  }

  get #group(): Group | undefined {
    return this.#source === undefined ? this.#own : this.#source ? this.#source.#group : undefined;
  }

  /** Starts afresh, as a list or as a wrapper. */
  #regroup(): void {
    const group = this.#group;
    this.#member.view.clear();
    if (group === this.#own) group.items.watch(this.#member.connected);
    else this.#own.clear();
    if (group) return group.refresh({ quiet: true });
    const members = [this.#member];
    for (const member of members) {
      members.push(...member.wrappers);
      member.view.clear();
      member.announce('update');
    }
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

  #go(item: Element | null | undefined, options: SelectOptions | undefined): boolean {
    return !!item && this.select(item, options);
  }

  #change(options: SelectOptions | undefined, edit: (selection: Selection<Element>) => void): boolean {
    return !!this.#group?.change(this.element, !!options?.byUser, edit);
  }

  #error(code: string, problem: string): BehaviorError {
    return new BehaviorError(code, problem, { element: this.element, behavior: this.#name });
  }
}
