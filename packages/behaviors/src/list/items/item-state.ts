import type { Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { hasAuthoredClasses } from '../../shared/attributes.js';
import { DISABLED } from '../../shared/dom.js';
import { authoredRole, semanticsOf } from '../roles.js';

/** What a list knows of one of its items. */
export interface ItemFacts {
  readonly page: Patches;
  /** The groups and wrappers between it and the list. */
  readonly wrappers: readonly Element[];
  /** The page's CSS shows it only while it has the selected class, so `display: none` says nothing. */
  readonly isShownByClass: boolean;
}

const facts = new WeakMap<Element, ItemFacts>();
const indexes = new WeakMap<readonly Element[], Map<Element, number>>();

export function noteItem(item: Element, itemFacts: ItemFacts): void {
  facts.set(item, itemFacts);
}

export function wrappersOf(item: Element): readonly Element[] {
  return facts.get(item)?.wrappers ?? [];
}

/** The `aria-label` that the author gave an element, as opposed to a slide's "2 of 3". */
export function authoredLabelOf(element: Element): string | null {
  const page = facts.get(element)?.page;
  return page ? page.authored(element, 'aria-label') : element.getAttribute('aria-label');
}

/** `indexOf` for a list's `items`, which are never changed in place, with no walk through them. */
export function indexIn(items: readonly Element[], item: Element | null): number {
  if (!indexes.has(items)) indexes.set(items, new Map(items.map((each, index) => [each, index])));
  return indexes.get(items)!.get(item!) ?? -1;
}

/** Whether an item is neither hidden nor disabled, by itself or with its group or wrapper. */
export function isAvailable(item: Element): boolean {
  const { page, wrappers = [], isShownByClass } = facts.get(item) ?? {};
  return [item, ...wrappers].every(
    (element) =>
      !matches(element, `[hidden], ${DISABLED}`) &&
      (page ? page.authored(element, 'aria-disabled') : element.ariaDisabled) !== 'true' &&
      (isShownByClass || getComputedStyle(element).display !== 'none'),
  );
}

/** The attributes with which an author selects the items of a list. Any other state is the author's own affair. */
export function statesOf(page: Patches, list: Element): string[] {
  return [...new Set(['aria-selected', semanticsOf(authoredRole(page, list)).state])];
}

/** Whether a value switches a state on, as `page` does for `aria-current`. */
export function isOn(value: string | null): value is string {
  return !!value && value !== 'false';
}

/** The items that the page's own markup selects, with a state or with the selected class. */
export function markedItems(
  page: Patches,
  list: Element,
  items: readonly Element[],
  classes: string,
): Element[] {
  const states = statesOf(page, list);
  const isMarked = (element: Element): boolean =>
    states.some((name) => isOn(page.authored(element, name))) || hasAuthoredClasses(page, element, classes);
  return items.filter((item) => [item, ...wrappersOf(item).slice(-1)].some(isMarked));
}

/** The value that the author has given an item, if any. */
export function valueOf(item: Element): string | null {
  return item.getAttribute('value') ?? item.getAttribute('data-value');
}

/** An item's text, with white space as an `<option>` has it. */
export function textOf(item: Element): string {
  return item.textContent.trim().replaceAll(/\s+/g, ' ');
}
