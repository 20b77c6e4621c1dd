import { flatElements } from '../../shared/flat-tree.js';
import { matches } from '../../shared/matches.js';

/** What the browser has to close in a modal before the modal itself. */
export function openPopups(modal: Element): Element[] {
  return flatElements(modal).slice(1).filter(isOpenPopup);
}

export function isOpenPopup(element: Element): boolean {
  if (element.localName === 'select') return CSS.supports('selector(:open)') && matches(element, ':open');
  if (matches(element, 'dialog[open]')) return (closedByOf(element) ?? 'none') !== 'none';
  return matches(element, ':popover-open:not([popover=manual i])');
}

/** What closes a dialog, where the browser knows the `closedby` attribute. */
export function closedByOf(element: Element): string | undefined {
  return (element as { closedBy?: string }).closedBy;
}
