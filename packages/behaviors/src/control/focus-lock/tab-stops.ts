import { tabbable } from 'tabbable';
import { flatContains, flatElements } from '../../shared/flat-tree.js';
import { type FocusTarget, isInert } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';

/** Which way Tab goes. */
export type Direction = 'forward' | 'backward';

/** The stops of a container in tab order. A radio group is one: `current`, if that is in the group. */
export function tabStops(container: Element, current?: Element): FocusTarget[] {
  const all = candidates(container);
  const radios = all.filter(isRadio);
  return all.filter((stop) => {
    if (!isRadio(stop)) return true;
    if (current && inOneGroup(stop, current) && radios.some((radio) => radio === current))
      return stop === current;
    return stop === (radios.find((radio) => inOneGroup(stop, radio)) ?? stop);
  });
}

/**
 * The stop that Tab goes to without wrapping. `from` is the focused element, or with `gone`, the element just before
 * where that was.
 */
export function nextStop(
  container: Element,
  stops: FocusTarget[],
  from: Element,
  { direction, gone = false }: { direction: Direction; gone?: boolean },
): FocusTarget | undefined {
  const backward = direction === 'backward';
  const index = stops.indexOf(from as FocusTarget);
  if (index >= 0) return stops[backward ? index - (gone ? 0 : 1) : index + 1];
  const elements = flatElements(container);
  const later = new Set(elements.slice(elements.indexOf(from) + 1));
  return backward ? stops.findLast((stop) => !later.has(stop)) : stops.find((stop) => later.has(stop));
}

/** Whether an element has a box that is not skipped, as the content of `hidden="until-found"` is. */
export function isRendered(element: Element): boolean {
  return Element.prototype.checkVisibility?.call(element) ?? element.getClientRects().length > 0;
}

/** Browsers also stop at a frame, and at a scroller with no stop in it. `tabbable` sees neither. */
function candidates(container: Element): FocusTarget[] {
  const stops = tabbable(container, { getShadowRoot: realChildren, includeContainer: true }).filter(
    isRendered,
  );
  const inside = flatElements(container).slice(1);
  // From the end, so that a scroller is looked at after those inside it.
  for (const element of inside.filter(isUnmarkedStop).reverse()) {
    if (stops.some((stop) => flatContains(element, stop))) continue;
    const later = new Set(inside.slice(inside.indexOf(element)));
    const index = stops.findIndex((stop) => stop.tabIndex <= 0 && later.has(stop));
    stops.splice(index < 0 ? stops.length : index, 0, element as HTMLElement);
  }
  return stops;
}

function isUnmarkedStop(element: Element): boolean {
  return (
    (matches(element, 'iframe:not([tabindex])') || isPlainScroller(element)) &&
    isRendered(element) &&
    getComputedStyle(element).visibility === 'visible' &&
    !isInert(element)
  );
}

function isPlainScroller(element: Element): boolean {
  return (
    (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
    !matches(element, '[tabindex], [contenteditable], input, select, textarea') &&
    /auto|scroll/.test(getComputedStyle(element).overflow)
  );
}

export function isRadio(element: Element): boolean {
  return matches(element, 'input[type=radio]');
}

function inOneGroup(radio: Element, other: Element): boolean {
  const [a, b] = [radio, other] as [HTMLInputElement, HTMLInputElement];
  return (
    isRadio(b) && !!a.name && a.name === b.name && a.form === b.form && a.getRootNode() === b.getRootNode()
  );
}

/** `tabbable` reads `children`, which a form's field of that name hides. It is given the real ones as a root. */
function realChildren(element: Element): ShadowRoot | undefined {
  if (element.localName !== 'form' || !Object.hasOwn(element, 'children')) return undefined;
  return { children: Reflect.get(Element.prototype, 'children', element) } as ShadowRoot;
}
