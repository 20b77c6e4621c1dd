import { flatContains } from '../../shared/flat-tree.js';
import { focusedElement } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';

const TAB_STOPS = `:is(a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]):not([tabindex^="-"])`;

export function hasFocusIn(element: Element): boolean {
  return flatContains(element, focusedElement(element));
}

/** Focuses the first of these that takes it, and says whether one did. */
export function focusFirst(candidates: Iterable<Element>, options?: FocusOptions): boolean {
  for (const candidate of candidates) {
    (candidate as HTMLElement).focus(options);
    if (hasFocusIn(candidate)) return true;
  }
  return false;
}

/** What may be a tab stop in an element. Of a radio group with a choice, that is the chosen one. */
export function stopsIn(container: ParentNode): Element[] {
  const stops = [...container.querySelectorAll<HTMLInputElement>(TAB_STOPS)];
  const chosen = new Set(
    stops.filter((stop) => matches(stop, '[type=radio]:checked')).map(({ name }) => name),
  );
  return stops.filter((stop) => !matches(stop, '[type=radio]:not(:checked)') || !chosen.has(stop.name));
}

/** What may be a tab stop outside an element: those after it, and then those before it, the nearest first. */
export function stopsAround(element: Element): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const stops = stopsIn(root).filter((stop) => !element.contains(stop));
  const follows = (stop: Element): boolean =>
    !!(element.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING);
  const next = stops.findIndex(follows);
  const after = next < 0 ? [] : stops.splice(next);
  return [...after, ...stops.reverse(), ...('host' in root ? stopsAround(root.host) : [])];
}
