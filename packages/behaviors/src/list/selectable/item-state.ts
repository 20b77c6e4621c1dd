import { authoredValue } from '../../shared/attributes.js';
import { DISABLED } from '../dom.js';
import { authoredRole, semanticsOf } from './roles.js';

/** Whether a child is an item, and not a rule or a heading between items. */
export function isItem(child: Element): boolean {
  return child.localName !== 'hr' && !/^(separator|presentation|none)$/.test(authoredRole(child) ?? '');
}

/** Whether an item is neither hidden nor disabled. */
export function isAvailable(item: Element): boolean {
  return (
    !item.matches(`[hidden], ${DISABLED}`) &&
    authoredValue(item, 'aria-disabled') !== 'true' &&
    getComputedStyle(item).display !== 'none'
  );
}

/** The attributes with which an author selects the items of a list. Any other state is the author's own affair. */
export function statesOf(list: Element): string[] {
  return ['aria-selected', semanticsOf(authoredRole(list)).state];
}

/** The value with which the author has switched a state on, such as `page` for `aria-current`. */
export function authoredState(item: Element, name: string): string | undefined {
  const value = authoredValue(item, name);
  return value && value !== 'false' ? value : undefined;
}
