import type { Patches } from 'hasa';
import { flatContains } from '../../shared/flat-tree.js';
import { isDisabled } from '../../shared/dom.js';
import { ItemList, type ListRules } from '../items/item-list.js';
import { isAvailable } from '../items/item-state.js';
import { hasLabel } from '../labels.js';
import { authoredRole, implicitRole, isPlain, semanticsOf } from '../roles.js';
import { ItemFocus } from './item-focus.js';
import { ListView } from './list-view.js';
import { broadcast, defaultOf, type GroupMember, optionOf, withWrappers } from './group-members.js';
import { Revealer } from './revealer.js';
import { differenceOf, type Selection } from './selection.js';
import type { SelectableChange } from './types.js';

type Edit = (selection: Selection<Element>) => void;
type Cause = 'user' | 'script' | 'set-up';

/** A list and the wrappers that stand for it, which share one selection. */
export class Group {
  readonly list: Element;
  readonly items: ItemList;
  readonly view: ListView;
  readonly focus = new ItemFocus();
  readonly #owner: GroupMember;
  readonly #patches: Patches;
  readonly #revealer: Revealer;
  /** What the last `change` event told of. */
  #announced: readonly Element[] = [];

  constructor(owner: GroupMember, patches: Patches, hostAttribute: string) {
    this.list = owner.element;
    this.items = new ItemList(this.list, patches, hostAttribute, () => owner.connected && this.#catchUp());
    this.view = new ListView(this.list, patches);
    this.#owner = owner;
    this.#patches = patches;
    this.#revealer = new Revealer(this.list, () => this.tabStopOf(this.list));
  }

  /** The selection as it is now. */
  get selection(): Selection<Element> {
    this.#catchUp();
    return this.items.selection;
  }

  get options(): ListRules {
    const members = withWrappers(this.#owner);
    const { list } = this;
    return {
      required: optionOf(members, 'required'),
      wrap: optionOf(members, 'wrap'),
      manual: optionOf(members, 'manual'),
      // Not from wrappers, which come and go: the selection would shrink each time.
      multiple:
        this.#owner.options.multiple ?? this.#patches.authored(list, 'aria-multiselectable') === 'true',
      selectedClass: members.find(({ options }) => options.selectedClass)?.options.selectedClass ?? '',
      semantics: semanticsOf(authoredRole(this.#patches, list) ?? this.#ownRole ?? implicitRole(list)),
    };
  }

  /** The outermost member that contains an element, or else that element. */
  tabStopOf(element: Element): Element {
    return withWrappers(this.#owner).reduce(
      (stop, member) => (flatContains(member.element, stop) ? member.element : stop),
      element,
    );
  }

  /** Takes the selection that the markup has, which is no change. */
  start(): void {
    this.items.update(this.options);
    this.#announced = this.items.selection.selected;
  }

  /** The list has left the page, and keeps its look. */
  pause(): void {
    this.#revealer.stop();
    this.view.invalidate();
  }

  /** Gives the list and its items back their markup. */
  stop(): void {
    this.items.stop();
    this.#revealer.stop();
    this.view.clear();
  }

  /** Changes the selection for script. Returns whether the selection or the active item is now another. */
  change(edit: Edit): boolean {
    const changed = this.#apply(edit);
    if (changed) this.refresh();
    return changed;
  }

  /** The same for the user, who asks through a member, and can be refused. */
  request(origin: Element, edit: Edit): boolean {
    this.#catchUp();
    if ([origin, this.list].some(isDisabled)) return false;
    if (!this.#isAllowed(edit)) {
      // A click has put the focus on the item that was refused.
      this.focus.follow(this.view.tabbableItem);
      return false;
    }
    const changed = this.#apply(edit);
    if (changed) this.#publish('user');
    // A carousel's slide is always in view, and the page must stay put as the user steps through.
    if (this.#isPicker)
      this.items.selection.active?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    return changed;
  }

  /** Catches up with the page, draws the selection, and tells every member. */
  refresh(): void {
    this.#publish('script');
  }

  /** The same after a change of the members or their presets, which is no change of the selection. */
  setUp(): void {
    this.#publish('set-up');
    // A preset's CSS may have made the list scroll.
    this.reveal();
  }

  /** Scrolls the list to its active item. */
  reveal(): void {
    this.#revealer.reveal();
  }

  /** It is a list to choose from, and not one that shows a current item, as slides do. */
  get #isPicker(): boolean {
    return this.view.semantics.state !== 'aria-current';
  }

  /** The role that the list gets where the author gives none. */
  get #ownRole(): string | undefined {
    return defaultOf(withWrappers(this.#owner), 'role') ?? (isPlain(this.list) ? 'listbox' : undefined);
  }

  #catchUp(): void {
    if (this.items.update(this.options)) this.refresh();
  }

  #apply(edit: Edit): boolean {
    const { selection } = this;
    const { selected, active } = selection;
    edit(selection);
    return selection.selected !== selected || selection.active !== active;
  }

  #isAllowed(edit: Edit): boolean {
    const { selected } = this.items.selection;
    const wanted = this.items.selection.preview(edit);
    if (wanted === selected) return true;
    const detail = this.#detail(wanted, selected, 'user');
    // A listener that selects something itself has the last word.
    return (
      broadcast(withWrappers(this.#owner), 'before-change', detail) && this.selection.selected === selected
    );
  }

  #publish(cause: Cause): void {
    const { options } = this;
    const { selection } = this.items;
    const members = withWrappers(this.#owner);
    this.items.update(options);
    // CSS may have hidden the selected item, of which nothing tells.
    selection.update(selection.items);
    this.#draw(members, options);

    const before = this.items.successorsOf(this.#announced);
    const selected = (this.#announced = selection.selected);
    this.focus.follow(this.view.tabbableItem);
    for (const member of members) member.announce('update');
    // A listener may have changed the selection again, and then its event has had the last word.
    if (cause === 'set-up' || selected !== this.#announced || haveSameItems(selected, before)) return;
    broadcast(members, 'change', this.#detail(selected, before, cause));
  }

  #draw(members: readonly GroupMember[], options: ListRules): void {
    const { list, items } = this;
    const { active } = items.selection;
    if (this.#owner.connected) {
      const look = { ...options, role: this.#ownRole, wrapped: this.tabStopOf(list) !== list };
      this.view.draw(items.selection, look, items.touched);
      items.touched.clear();
    }
    const named = members.map((member) => member.element).filter((each) => hasLabel(this.#patches, each));
    for (const { element, view, connected } of members) {
      if (!connected) continue;
      const tabStop = this.tabStopOf(element);
      view.draw({
        list,
        tabStop,
        labelled: named.findLast((other) => flatContains(tabStop, other)) ?? named[0],
        itemsTakeFocus: !!this.view.tabbableItem,
        isPicker: this.#isPicker,
        mayAddId: options.semantics.itemRole === 'option' && !items.holdsState,
        multiple: options.multiple,
        active: active && isAvailable(active) ? active : undefined,
      });
    }
    items.ignoreChanges();
    if (this.#owner.connected) this.#revealer.follow(active);
  }

  #detail(
    selectedItems: readonly Element[],
    previousItems: readonly Element[],
    cause: Cause,
  ): SelectableChange {
    const selectedItem = selectedItems[0] ?? null;
    return {
      selectedIndex: this.items.selection.indexOf(selectedItem),
      selectedItem,
      selectedItems,
      previousItem: previousItems[0] ?? null,
      previousItems,
      byUser: cause === 'user',
    };
  }
}

function haveSameItems(one: readonly Element[], other: readonly Element[]): boolean {
  return one === other || (one.length === other.length && !differenceOf(one, other).length);
}
