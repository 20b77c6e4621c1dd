import { type Attributes, authoredValue } from '../shared/attributes.js';
import { flatClosest, flatContains } from '../shared/flat-tree.js';
import { ensureId } from '../shared/unique-id.js';

/** Attribute values by name. `undefined` leaves the attribute to others, and `null` removes it. */
type Values<Value> = Record<string, Value | undefined>;

/** Sets attributes over the author's. */
export function force(attributes: Attributes, element: Element, values: Values<string | null>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) attributes.restore(element, name);
    else attributes.set(element, name, value);
  }
}

/** Sets the attributes that the author has not. */
export function suggest(attributes: Attributes, element: Element, values: Values<string>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) attributes.restore(element, name);
    else attributes.setDefault(element, name, value);
  }
}

/** Points an ARIA attribute at an element, unless the author has set it. No id reaches across shadow roots. */
export function refer(
  attributes: Attributes,
  from: Element,
  name: 'aria-activedescendant' | 'aria-controls' | 'aria-labelledby',
  to: Element | undefined,
): void {
  if (!to || to.getRootNode() === from.getRootNode()) {
    return suggest(attributes, from, { [name]: to && ensureId(to, attributes) });
  }
  if (authoredValue(from, name) !== null) return;
  // Setting the property leaves the attribute empty, and removing the attribute clears the property.
  attributes.setDefault(from, name, '');
  if (name === 'aria-activedescendant') from.ariaActiveDescendantElement = to;
  else from[name === 'aria-controls' ? 'ariaControlsElements' : 'ariaLabelledByElements'] = [to];
}

/** Whether the author has named an element. */
export function hasLabel(element: Element): boolean {
  return !!(authoredValue(element, 'aria-label') || authoredValue(element, 'aria-labelledby'));
}

/** The element with an id, in the tree that `near` is in or in one around that. */
export function findById(near: Element, id: string): Element | undefined {
  const root = near.getRootNode() as Partial<ShadowRoot>;
  return root.getElementById?.(id) ?? (root.host?.nodeType ? findById(root.host, id) : undefined);
}

/** The element that an event started at, however deep in open shadow roots. */
export function originOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}

/** As `disableable` reads the attribute. */
export const DISABLED = ':disabled, [disabled]:not([disabled=false i])';

export function isDisabled(element: Element): boolean {
  return !!flatClosest(element, `${DISABLED}, [aria-disabled=true]`);
}

/** Whether an event comes from a dialog or a popover inside an item, which is a world of its own. */
export function isFromOverlay(event: Event, list: Element): boolean {
  const overlay = flatClosest(originOf(event), 'dialog, [popover]');
  return !!overlay && !flatContains(overlay, list) && flatContains(list, overlay);
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Runs a check once the parser has finished, as what seems missing until then may be on its way. */
export function whenParsed(element: Element, signal: AbortSignal, check: () => void): void {
  const document = element.ownerDocument;
  if (document.readyState !== 'loading') check();
  else document.addEventListener('DOMContentLoaded', check, { once: true, signal });
}
