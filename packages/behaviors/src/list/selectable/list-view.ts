import { Attributes } from '../../shared/attributes.js';
import { DISABLED, force, suggest } from '../dom.js';
import { authoredState } from './item-state.js';
import { authoredRole, isPlain, presentRole, type Semantics, semanticsOf } from './roles.js';
import type { Selection } from './selection.js';

const FOCUSABLE = 'button, a[href], input, summary';

/** What decides how a list is drawn, beside its selection. */
export interface ListLook {
  /** The role that a preset asks for. */
  readonly role: string | undefined;
  readonly multiple: boolean;
  /** A wrapper around the list is its tab stop. */
  readonly wrapped: boolean;
}

/** Writes a selection on a list and its items, as roles and states. */
export class ListView {
  semantics: Semantics = semanticsOf(undefined);
  /** The items take focus themselves. */
  roves = false;
  /** The item that is in the tab order, if they do. */
  rover: Element | undefined;
  readonly #list: Element;
  readonly #attributes = new Attributes();
  /** What each item was last drawn as, so that only those that differ are written to. */
  #drawn = new Map<Element, string>();

  constructor(list: Element) {
    this.#list = list;
  }

  draw(selection: Selection<Element>, { role, multiple, wrapped }: ListLook, touched: Element[]): void {
    const list = this.#list;
    const attributes = this.#attributes;
    // Forced, because a list can be an item of another, which would have it be an option.
    const ownRole = role ?? (isPlain(list) ? 'listbox' : undefined);
    force(attributes, list, { role: authoredRole(list) ? undefined : ownRole });
    const semantics = semanticsOf(presentRole(list));
    if (semantics !== this.semantics) this.#forgetItems(new Set());
    this.semantics = semantics;
    suggest(attributes, list, { 'data-hasa-selectable': '' });
    force(attributes, list, {
      'aria-multiselectable': multiple && semantics.multiselects ? 'true' : undefined,
    });

    const { items, active } = selection;
    const selected = new Set(selection.selected);
    this.roves = !wrapped && !!items[0] && (semantics.roves || items[0].matches(FOCUSABLE));
    this.rover = this.roves ? selection.entry : undefined;
    this.#forgetItems(new Set(items));
    for (const item of touched) if (this.#drawn.has(item)) this.#drawn.set(item, '');
    for (const item of items) {
      const look = `${selected.has(item)} ${item === active} ${item === this.rover} ${this.roves} ${multiple}`;
      if (this.#drawn.get(item) === look) continue;
      this.#drawn.set(item, look);
      this.#drawItem(item, selected.has(item), item === active, multiple);
    }
  }

  clear(): void {
    this.#drawn.clear();
    this.#attributes.restore();
    this.roves = false;
    this.rover = undefined;
  }

  #drawItem(item: Element, selected: boolean, active: boolean, multiple: boolean): void {
    const { itemRole, state } = this.semantics;
    const isCurrent = state === 'aria-current';
    const role = multiple && itemRole === 'menuitemradio' ? 'menuitemcheckbox' : itemRole;
    const on = (isCurrent && authoredState(item, state)) || 'true';
    // A link that is a slide stays a stop of its own.
    const leavesTabOrder = this.roves || (!isCurrent && item.matches(FOCUSABLE));
    suggest(this.#attributes, item, { role });
    force(this.#attributes, item, {
      'aria-selected': null,
      [state]: selected ? on : isCurrent ? null : 'false',
      'aria-disabled': item.matches(`:is(${DISABLED}):not(:disabled)`) ? 'true' : undefined,
      'data-hasa-active': active ? '' : null,
      tabindex: item === this.rover ? '0' : leavesTabOrder ? '-1' : undefined,
    });
  }

  #forgetItems(kept: Set<Element>): void {
    for (const item of this.#drawn.keys()) {
      if (kept.has(item)) continue;
      this.#drawn.delete(item);
      this.#attributes.restore(item);
    }
  }
}
