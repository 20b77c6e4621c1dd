import type { Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { force, hasAuthoredClasses, setClasses, suggest } from '../../shared/attributes.js';
import { DISABLED } from '../../shared/dom.js';
import type { ListRules } from '../items/item-list.js';
import { isOn, wrappersOf } from '../items/item-state.js';
import { ITEM_MARKER, LIST_MARKER } from '../items/item-watcher.js';
import { authoredRole, type Semantics, semanticsOf } from '../roles.js';
import { differenceOf, type Selection } from './selection.js';

const FOCUSABLE = 'button, a[href], input, summary';

/** What decides how a list is drawn, beside its selection. */
export interface ListLook extends ListRules {
  /** The role of the list, if the author gives none. */
  readonly role: string | undefined;
  /** A wrapper around the list is its tab stop. */
  readonly wrapped: boolean;
}

/** Writes a selection on a list and its items, as roles, states and classes. It writes only on those that changed. */
export class ListView {
  semantics: Semantics = semanticsOf(undefined);
  /** The items take focus themselves. */
  itemsTakeFocus = false;
  /** The item that is in the tab order, if they do. */
  tabbableItem: Element | undefined;
  readonly #list: Element;
  readonly #patches: Patches;
  /** What each item was last drawn as. */
  readonly #drawn = new Map<Element, string>();
  #wrappers = new Set<Element>();
  #last: Pick<Selection<Element>, 'items' | 'selected' | 'active'> | undefined;
  #selected = new Set<Element>();
  #multiple = false;
  #selectedClass = '';
  /** The markup has had the selected class on an item's wrapper, so that is where the CSS expects it. */
  #isClassOnWrapper = false;

  constructor(list: Element, patches: Patches) {
    this.#list = list;
    this.#patches = patches;
  }

  draw(selection: Selection<Element>, look: ListLook, touched: ReadonlySet<Element>): void {
    const { items, selected, active } = selection;
    const { semantics, selectedClass, multiple, wrapped } = look;
    if (semantics !== this.semantics || selectedClass !== this.#selectedClass) {
      this.#forgetAllBut(new Set());
      this.invalidate();
    }
    const itemsTakeFocus =
      !wrapped && !!items[0] && (!!semantics.itemsTakeFocus || matches(items[0], FOCUSABLE));
    if (itemsTakeFocus !== this.itemsTakeFocus || multiple !== this.#multiple) this.invalidate();
    const last = this.#last;
    const lastTabbable = this.tabbableItem;
    this.semantics = semantics;
    this.itemsTakeFocus = itemsTakeFocus;
    this.tabbableItem = itemsTakeFocus ? selection.entry : undefined;
    this.#multiple = multiple;
    this.#selectedClass = selectedClass;
    if (selected !== last?.selected) this.#selected = new Set(selected);
    this.#last = { items, selected, active };

    this.#drawList(look);
    if (items !== last?.items) this.#drawAll(items, touched);
    else {
      const changed = [
        ...differenceOf(selected, last.selected),
        last.active,
        active,
        lastTabbable,
        this.tabbableItem,
      ];
      for (const item of changed) if (item) this.#drawItem(item);
    }
  }

  /** Makes the next `draw` write on every item. */
  invalidate(): void {
    this.#last = undefined;
    for (const item of this.#drawn.keys()) this.#drawn.set(item, '');
  }

  clear(): void {
    this.#patches.undo();
    this.#drawn.clear();
    this.#wrappers.clear();
    this.#last = this.tabbableItem = undefined;
    this.itemsTakeFocus = false;
  }

  #drawList({ role, multiple, semantics, selectedClass }: ListLook): void {
    const list = this.#list;
    force(this.#patches, list, {
      // Forced, because a list can be an item of another, which would have it be an option.
      role: authoredRole(this.#patches, list) ? undefined : role,
      [LIST_MARKER]: selectedClass ? 'classes' : '',
      'aria-multiselectable': multiple && semantics.multiselects ? 'true' : undefined,
      'aria-disabled': isDisabledForHasaOnly(list) ? 'true' : undefined,
    });
  }

  #drawAll(items: readonly Element[], touched: ReadonlySet<Element>): void {
    const patches = this.#patches;
    const wrappers = new Set(items.flatMap(wrappersOf));
    this.#forgetAllBut(new Set([...items, ...wrappers]));
    for (const wrapper of wrappers) {
      // It was an item until its link arrived.
      if (this.#drawn.delete(wrapper)) patches.undo(wrapper);
      this.#isClassOnWrapper ||= hasAuthoredClasses(patches, wrapper, this.#selectedClass);
      if (!this.semantics.itemRole) continue;
      patches.suggest(wrapper, 'role', 'presentation');
      if (patches.authored(wrapper, 'aria-selected') !== null) patches.set(wrapper, 'aria-selected', null);
    }
    for (const item of items) {
      const around = wrappersOf(item);
      if (this.#wrappers.has(item)) patches.undo(item);
      // A wrapper may be new, or newly disabled.
      if (around.some((each) => touched.has(each) || !this.#wrappers.has(each)) || touched.has(item))
        this.#drawn.delete(item);
      this.#drawItem(item);
    }
    this.#wrappers = wrappers;
  }

  #drawItem(item: Element): void {
    const selected = this.#selected.has(item);
    const active = item === this.#last!.active;
    const look = `${selected} ${active} ${item === this.tabbableItem}`;
    if (this.#drawn.get(item) === look) return;
    this.#drawn.set(item, look);

    const patches = this.#patches;
    const { itemRole, state } = this.semantics;
    const wrappers = wrappersOf(item);
    const isDisabled =
      isDisabledForHasaOnly(item) ||
      wrappers.some((each) => matches(each, `${DISABLED}, [aria-disabled=true]`));
    // A link that is a slide stays a stop of its own.
    const leavesTabOrder = this.itemsTakeFocus || (state !== 'aria-current' && matches(item, FOCUSABLE));
    suggest(patches, item, {
      role: this.#multiple && itemRole === 'menuitemradio' ? 'menuitemcheckbox' : itemRole,
    });
    force(patches, item, {
      [ITEM_MARKER]: selected ? 'selected' : '',
      'aria-selected': null,
      [state]: this.#stateOf(item),
      'aria-disabled': isDisabled ? 'true' : undefined,
      'data-hasa-active': active ? '' : undefined,
      tabindex: item === this.tabbableItem ? '0' : leavesTabOrder ? '-1' : undefined,
    });
    const classes = this.#selectedClass;
    const classed = (this.#isClassOnWrapper && wrappers.at(-1)) || item;
    setClasses(patches, classed, selected ? { add: classes, remove: '' } : { add: '', remove: classes });
  }

  #stateOf(item: Element): string | null | undefined {
    const selected = this.#selected.has(item);
    const { state } = this.semantics;
    if (state === 'aria-current') {
      const authored = this.#patches.authored(item, state);
      return selected ? (isOn(authored) ? authored : 'true') : null;
    }
    // A command has no state, and a single selection is not what ticks a checkbox.
    const role = state === 'aria-checked' ? authoredRole(this.#patches, item) : undefined;
    return role === 'menuitem' || (role === 'menuitemcheckbox' && !this.#multiple)
      ? undefined
      : String(selected);
  }

  #forgetAllBut(kept: ReadonlySet<Element>): void {
    for (const element of [...this.#drawn.keys(), ...this.#wrappers]) {
      if (kept.has(element)) continue;
      this.#drawn.delete(element);
      this.#wrappers.delete(element);
      this.#patches.undo(element);
    }
  }
}

/** Whether an element has `disabled` where the browser gives that no meaning. */
function isDisabledForHasaOnly(element: Element): boolean {
  return matches(element, `:is(${DISABLED}):not(:disabled)`);
}
