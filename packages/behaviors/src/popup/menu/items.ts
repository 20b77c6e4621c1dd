import type { Patches } from 'hasa';
import { textOf } from '../text.js';
import { menuAround } from './parts.js';

const ITEM =
  'a, button, [role^=menuitem], input:is([type=submit], [type=button], [type=reset], [type=checkbox], [type=radio])';

/** Elements whose own role has no place in a menu. */
const WRAPPER = 'li, form, p, h1, h2, h3, h4, h5, h6';

/** The items of a list, without those of its submenus. */
export function itemsOf(list: Element): HTMLElement[] {
  return within(list, ITEM).filter((item) => !list.contains(item.parentElement!.closest(ITEM)));
}

/** The items that the keys go through. One with `aria-disabled` is among them, so that it can be found. */
export function reachableItemsOf(list: Element): HTMLElement[] {
  return itemsOf(list).filter((item) => !item.matches(':disabled') && item.getClientRects().length > 0);
}

/** The item of a list that an event is from. */
export function itemAt(list: Element, event: Event): HTMLElement | undefined {
  const path = event.composedPath();
  return itemsOf(list).find((item) => path.includes(item));
}

/** A field that takes the keys for itself, and so cannot be in a menu. */
export function fieldIn(list: Element): Element | undefined {
  return within(list, `select, textarea, input:not([type=hidden], ${ITEM})`)[0];
}

/** Gives a list's content the roles of a menu, where the author has given none. */
export function addRoles(list: Element, page: Patches): void {
  for (const wrapper of within(list, WRAPPER))
    if (!wrapper.matches(ITEM)) page.suggest(wrapper, 'role', 'none');
  for (const group of within(list, 'ul, ol, menu')) page.suggest(group, 'role', 'group');
  for (const item of itemsOf(list)) {
    const kind = isNativeChoice(item) ? item.type : '';
    if (page.authored(item, 'role') === 'button') page.set(item, 'role', 'menuitem');
    else page.suggest(item, 'role', `menuitem${kind}`);
    page.set(item, 'tabindex', '-1');
    if (!kind && isCheckable(item)) page.suggest(item, 'aria-checked', 'false');
    if (item.classList.contains('disabled')) page.suggest(item, 'aria-disabled', 'true');
  }
}

export function isNativeChoice(item: Element): item is HTMLInputElement {
  return item.matches('input:is([type=checkbox], [type=radio])');
}

export function isCheckable(item: Element): boolean {
  return item.matches('[role=menuitemcheckbox], [role=menuitemradio]');
}

/** The radio items that exclude each other with this one: those of its group, between two separators. */
export function radiosBeside(list: Element, item: Element): Element[] {
  const groupOf = (each: Element): Element | null => each.closest('[role=group], [role=menu]');
  const runs: Element[][] = [[]];
  for (const each of within(list, '[role=menuitemradio], hr, [role=separator]')) {
    if (groupOf(each) !== groupOf(item)) continue;
    if (each.role === 'menuitemradio') runs.at(-1)!.push(each);
    else runs.push([]);
  }
  return runs.find((run) => run.includes(item)) ?? [];
}

/** The text that typing finds an item by. */
export function labelOf(item: Element): string {
  if (item.localName !== 'input' || item.ariaLabel) return textOf(item);
  const { labels, value } = item as HTMLInputElement;
  return labels?.[0] ? textOf(labels[0]) : value;
}

function within(list: Element, selector: string): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>(selector)].filter((each) => menuAround(each) === list);
}
