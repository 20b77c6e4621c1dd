// The fragment of the page's address, which may lead into a panel.

import { matches } from '../matches.js';
import { fragmentOf, idInFragment } from '../dom.js';

/** The element that a fragment leads to. */
export function targetOf(document: Document, fragment: string): Element | undefined {
  const id = idInFragment(fragment);
  if (!id) return undefined;
  return (
    document.getElementById(id) ??
    [...document.getElementsByName(id)].find(({ localName }) => localName === 'a')
  );
}

/** The element of this page that a click is about to lead to. */
export function targetOfClick(document: Document, event: MouseEvent): Element | undefined {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
    return undefined;
  const link = (event.composedPath() as Element[]).find((node) => matches(node, ':any-link'));
  if (!link || matches(link, '[download], [target=_blank i]')) return undefined;
  return targetOf(document, fragmentOf(link) ?? '');
}

/** Whether the browser has just tried to scroll to an element, and has no earlier position to go back to. */
export function isFreshTarget(target: Element): boolean {
  const [visit] = target.ownerDocument.defaultView!.performance.getEntriesByType?.('navigation') ?? [];
  return (
    matches(target, ':target') && (visit as PerformanceNavigationTiming | undefined)?.type === 'navigate'
  );
}

/** Puts an id in the address, or none, with no scrolling and no new entry in the history. */
export function writeFragment(document: Document, id: string): void {
  const { history } = document.defaultView!;
  const address = new URL(document.URL);
  address.hash = encodeURIComponent(id);
  // Turbo and routers keep their own data in the state.
  history.replaceState(history.state, '', address);
}
