import { tabbable } from 'tabbable';
import { Attributes } from '../../shared/attributes.js';
import { flatContains, flatElements } from '../../shared/flat-tree.js';
import type { FocusTarget } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';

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
  { backward, gone }: { backward: boolean; gone: boolean },
): FocusTarget | undefined {
  const index = stops.indexOf(from as FocusTarget);
  if (index >= 0) return stops[backward ? index - (gone ? 0 : 1) : index + 1];
  const elements = flatElements(container);
  const later = new Set(elements.slice(elements.indexOf(from) + 1));
  return backward ? stops.findLast((stop) => !later.has(stop)) : stops.find((stop) => later.has(stop));
}

/** Browsers also stop at a frame, and at a scroller with no stop in it. `tabbable` needs a tabindex to see those. */
function candidates(container: Element): FocusTarget[] {
  const inside = flatElements(container).slice(1);
  const scrollers = inside.filter(isPlainScroller);
  const attributes = new Attributes();
  for (const element of [...scrollers, ...inside.filter(({ localName }) => localName === 'iframe')]) {
    attributes.setDefault(element, 'tabindex', '0');
  }
  const all = tabbable(container, { getShadowRoot: realChildren, includeContainer: true });
  attributes.restore();
  return all.filter(
    (stop) => !scrollers.includes(stop) || !all.some((other) => other !== stop && flatContains(stop, other)),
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
