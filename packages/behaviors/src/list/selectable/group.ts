import { authoredValue } from '../../shared/attributes.js';
import { flatContains } from '../../shared/flat-tree.js';
import { hasLabel, isDisabled } from '../dom.js';
import { revealWithin } from '../scrolling.js';
import { ItemFocus } from './item-focus.js';
import { ItemList, type Options } from './item-list.js';
import { isAvailable } from './item-state.js';
import { ListView } from './list-view.js';
import type { Selection } from './selection.js';
import type { TabStopView } from './tab-stop-view.js';
import type { SelectableChange, SelectableDefaults } from './types.js';

/** A host of `selectable`: a list, or a wrapper of one. */
export interface Member {
  readonly element: Element;
  readonly view: TabStopView;
  /** What its attributes say. `null` is silence. */
  readonly options: { readonly [Name in keyof Options]: boolean | null };
  readonly defaults: Set<SelectableDefaults>;
  /** The wrappers that stand for it. */
  readonly wrappers: Set<Member>;
  connected: boolean;
  announce(name: 'update' | 'change', detail?: SelectableChange, bubbles?: boolean): void;
}

/** A list and the wrappers that stand for it, which share one selection. */
export class Group {
  readonly list: Element;
  readonly items: ItemList;
  readonly view: ListView;
  readonly focus = new ItemFocus();
  readonly #owner: Member;
  readonly #children: () => readonly Element[];
  /** What the last `change` event told of. */
  #announced: readonly Element[] = [];
  #revealed: Element | null = null;

  constructor(owner: Member, children: () => readonly Element[]) {
    this.list = owner.element;
    this.items = new ItemList(this.list, () => this.refresh());
    this.view = new ListView(this.list);
    this.#owner = owner;
    this.#children = children;
  }

  /** Takes the selection that the markup has, which is no change. */
  start(): void {
    this.items.update(this.#children(), this.options);
    this.#announced = this.items.selection.selected;
  }

  /** The selection as it is now. */
  get selection(): Selection<Element> {
    if (this.items.isStale(this.#children(), this.options)) this.refresh();
    return this.items.selection;
  }

  get options(): Options {
    const members = this.#members();
    const given = (name: keyof Options): boolean | undefined =>
      members.find(({ options }) => options[name] !== null)?.options[name] ?? undefined;
    return {
      required: given('required') ?? this.#default('required') ?? false,
      wrap: given('wrap') ?? this.#default('wrap') ?? false,
      // Not from wrappers, which come and go: the selection would shrink each time.
      multiple: this.#owner.options.multiple ?? authoredValue(this.list, 'aria-multiselectable') === 'true',
    };
  }

  /** The outermost member that contains an element, or else that element. */
  tabStopOf(element: Element): Element {
    return this.#members().reduce(
      (stop, member) => (flatContains(member.element, stop) ? member.element : stop),
      element,
    );
  }

  /** Changes the selection for a member. Returns whether the selection or the active item is now another. */
  change(origin: Element, byUser: boolean, edit: (selection: Selection<Element>) => void): boolean {
    if (byUser && [origin, this.list].some(isDisabled)) return false;
    const { selection } = this;
    const { selected, active } = selection;
    edit(selection);
    const changed = selection.selected !== selected || selection.active !== active;
    if (changed) this.refresh({ byUser });
    // A carousel's slide is always in view, and the page must stay put as the user steps through.
    if (byUser && this.#points) selection.active?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return changed;
  }

  /** Catches up with the page, draws the selection, and tells every member. A `quiet` change is part of set-up. */
  refresh({ byUser = false, quiet = false } = {}): void {
    const { options, list } = this;
    const { selection } = this.items;
    const members = this.#members();
    const touched = this.items.update(this.#children(), options);
    if (this.#owner.connected) {
      const look = { ...options, role: this.#default('role'), wrapped: this.tabStopOf(list) !== list };
      this.view.draw(selection, look, touched);
      this.items.ignoreChanges();
    }
    for (const member of members) if (member.connected) this.#drawMember(member, members, options);
    if (this.#revealed !== selection.active) this.reveal();

    const before = new Set(this.#announced);
    const selected = (this.#announced = selection.selected);
    const changed = selected.length !== before.size || selected.some((item) => !before.has(item));
    this.focus.follow(this.view.rover);
    for (const member of members) member.announce('update');
    // A listener may have changed the selection again, and then its event has had the last word.
    if (changed && !quiet && selected === this.#announced) this.#announceChange(members, byUser);
  }

  /** Scrolls the list to its active item. */
  reveal(): void {
    const { active } = this.items.selection;
    this.#revealed = this.#owner.connected ? active : null;
    if (this.#revealed) revealWithin(this.#revealed, this.list, this.tabStopOf(this.list));
  }

  /** Gives the list and its items back their markup. */
  clear(): void {
    this.items.watch(false);
    this.view.clear();
    this.#revealed = null;
  }

  get #points(): boolean {
    return this.view.semantics.state !== 'aria-current';
  }

  /** The list first, and each wrapper after what it stands for. */
  #members(): Member[] {
    const members = [this.#owner];
    for (const member of members) members.push(...member.wrappers);
    return members;
  }

  #default<Name extends keyof SelectableDefaults>(name: Name): SelectableDefaults[Name] {
    const all = this.#members().flatMap(({ defaults }) => [...defaults].toReversed());
    return all.find((defaults) => defaults[name] !== undefined)?.[name];
  }

  #drawMember({ element, view }: Member, members: Member[], { multiple }: Options): void {
    const { active } = this.items.selection;
    const tabStop = this.tabStopOf(element);
    const named = members.map((member) => member.element).filter(hasLabel);
    view.draw({
      list: this.list,
      tabStop,
      labelled: named.findLast((other) => flatContains(tabStop, other)) ?? named[0],
      roves: !!this.view.rover,
      points: this.#points,
      multiple,
      active: active && isAvailable(active) ? active : undefined,
    });
  }

  #announceChange(members: Member[], byUser: boolean): void {
    const { items, selected } = this.items.selection;
    const selectedItem = selected[0] ?? null;
    const detail = {
      selectedIndex: items.indexOf(selectedItem!),
      selectedItem,
      selectedItems: selected,
      byUser,
    };
    // The list's event bubbles to the wrappers around it. Past a shadow root, the next wrapper sends it on.
    const senders: Element[] = [];
    for (const member of members) {
      if (senders.some((sender) => bubblesTo(sender, member.element))) continue;
      const bubbles = flatContains(member.element, this.list);
      if (bubbles) senders.push(member.element);
      member.announce('change', detail, bubbles);
    }
  }
}

function bubblesTo(list: Element, wrapper: Element): boolean {
  let root = wrapper.getRootNode() as Partial<ShadowRoot>;
  while (root !== list.getRootNode() && root.host) root = root.host.getRootNode() as ShadowRoot;
  return root === list.getRootNode() && flatContains(wrapper, list);
}
