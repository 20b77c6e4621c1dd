// The one rule for which elements of a list are its items.

import type { Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { authoredRole, type Semantics } from '../roles.js';

const NOT_CONTENT =
  'script, style, link, template, input[type=hidden], [data-hasa-generated], [data-hasa-field]';
const LISTS = 'ul, ol, menu';
const MAY_WRAP = `${LISTS}, li, div, span, form`;
const CONTROLS = 'a, button, input:not([type=hidden]), select, textarea';
/** What an author writes only on an item. */
const ITEM_ATTRIBUTES = ['value', 'data-value', 'aria-controls'];
const ITEM_ROLE = /^(option|tab|treeitem|radio|row|menuitem(radio|checkbox)?)$/;
const NO_ROLE = /^(presentation|none)$/;

/** What a list holds. */
export interface FoundItems {
  /** Each item, with the groups and wrappers between it and the list, outermost first. */
  readonly items: Map<Element, readonly Element[]>;
  readonly wrappers: Set<Element>;
  /** The slots that stand for some of those. */
  readonly slots: Set<Element>;
}

export class ItemFinder {
  readonly #page: Patches;
  readonly #semantics: Semantics;
  readonly #hostAttribute: string;
  readonly #slots = new Set<Element>();

  /** `hostAttribute` is the one that lists an element's behaviors. */
  constructor(page: Patches, semantics: Semantics, hostAttribute: string) {
    this.#page = page;
    this.#semantics = semantics;
    this.#hostAttribute = hostAttribute;
  }

  find(list: Element): FoundItems {
    const found: FoundItems = { items: new Map(), wrappers: new Set(), slots: this.#slots };
    const collect = (element: Element, around: readonly Element[]): void => {
      const inner = this.#itemsIn(element);
      if (!inner) return void found.items.set(element, around);
      found.wrappers.add(element);
      for (const each of inner) collect(each, [...around, element]);
    };
    for (const child of this.#childrenOf(list)) collect(child, []);
    return found;
  }

  isItem(element: Element): boolean {
    return !this.#itemsIn(element);
  }

  /** The elements that lead to items, in one that is no item itself. For an item it is `undefined`. */
  #itemsIn(element: Element): Element[] | undefined {
    const role = authoredRole(this.#page, element);
    const { holdsContent } = this.#semantics;
    if (role === 'separator' || element.localName === 'hr') return [];
    if (role === 'group' && !holdsContent) return this.#membersOf(element);
    if (NO_ROLE.test(role ?? '')) return this.#wrappedIn(element) ?? this.#runIn(element);
    if (role || holdsContent || !element.firstElementChild || !this.#mayWrap(element)) return undefined;
    return this.#wrappedIn(element);
  }

  #mayWrap(element: Element): boolean {
    return (
      matches(element, MAY_WRAP) &&
      ![...ITEM_ATTRIBUTES, this.#hostAttribute].some((name) => this.#page.authored(element, name) !== null)
    );
  }

  /** What a wrapper stands around: items that have their roles, a list's entries, a rule, or one link or button. */
  #wrappedIn(wrapper: Element): Element[] | undefined {
    const children = this.#childrenOf(wrapper);
    if (matches(wrapper, LISTS)) return children;
    const leading = children.filter((child) => this.#leadsToItems(child));
    if (leading.length) return leading;
    if (children.length === 1 && children[0]!.localName === 'hr' && !wrapper.textContent.trim()) return [];
    const control = this.#semantics.holdsContent ? undefined : this.#controlOf(wrapper);
    return control && [control];
  }

  #leadsToItems(element: Element): boolean {
    const role = authoredRole(this.#page, element);
    if (role && ITEM_ROLE.test(role)) return true;
    if (role === 'group' && matches(element, LISTS)) return true;
    // Any other role, or a behavior, may be a widget with items of its own.
    const isOpen = role ? role === 'group' || NO_ROLE.test(role) : this.#mayWrap(element);
    return isOpen && this.#childrenOf(element).some((child) => this.#leadsToItems(child));
  }

  /** A wrapper's one link or button, if the wrapper says nothing else. A badge may follow where items take focus. */
  #controlOf(wrapper: Element): Element | undefined {
    const [control, another] = wrapper.querySelectorAll(CONTROLS);
    if (!control?.matches('a, button') || another) return undefined;
    const text = wrapper.textContent.trim();
    const own = control.textContent.trim();
    if (!own) return !text && this.#childrenOf(wrapper).length === 1 ? control : undefined;
    return (this.#semantics.itemsTakeFocus ? text.startsWith(own) : text === own) ? control : undefined;
  }

  /** What a group holds, without its label. */
  #membersOf(group: Element): Element[] {
    const children = this.#childrenOf(group);
    const leading = children.filter((child) => matches(child, LISTS) || this.#leadsToItems(child));
    if (leading.length) return leading;
    const labels = this.#page.authored(group, 'aria-labelledby')?.split(/\s+/) ?? [];
    return children.filter(
      (child) =>
        !(child.id && labels.includes(child.id)) && !matches(child, 'h1, h2, h3, h4, h5, h6, legend'),
    );
  }

  /** The items in a presentational element that has a list or a run of like elements, and is not just a heading. */
  #runIn(element: Element): Element[] {
    const children = this.#childrenOf(element);
    const lists = children.filter((child) => matches(child, LISTS));
    const isRun =
      children.length > 1 && children.every(({ localName }) => localName === children[0]!.localName);
    return lists.length || element.localName === 'li' || !isRun ? lists : children;
  }

  /** The child elements, with each slot replaced by what it shows. */
  #childrenOf(parent: Element): Element[] {
    const isSlot = parent.localName === 'slot';
    if (isSlot) this.#slots.add(parent);
    const assigned = isSlot ? (parent as HTMLSlotElement).assignedNodes() : [];
    // Not `children`, which a form's field of that name hides.
    return (assigned.length ? assigned : [...parent.childNodes])
      .filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE && !matches(node, NOT_CONTENT))
      .flatMap((child) => (child.localName === 'slot' ? this.#childrenOf(child) : child));
  }
}
