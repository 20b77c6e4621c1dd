// The tree as it is rendered: a shadow root stands in for its host's children, and a slot holds what is assigned to it.

import { matches } from './matches.js';
import { rootsOf } from './roots.js';

export function flatParent(element: Element): Element | undefined {
  return (
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host ??
    undefined
  );
}

/** The element itself or its nearest ancestor that matches a selector. */
export function flatClosest(element: Element, selector: string): Element | undefined {
  let node: Element | undefined = element;
  while (node && !matches(node, selector)) node = flatParent(node);
  return node;
}

/** Whether `element` is `container` or inside it. */
export function flatContains(container: Element, element: Element | undefined): boolean {
  if (!element) return false;
  for (let node: Element | undefined = element; node; node = flatParent(node))
    if (node === container) return true;
  // The slots of a closed root are seen only from inside.
  const isClosed = rootsOf(container).some((root) => (root as ShadowRoot).mode === 'closed');
  return isClosed && flatElements(container).includes(element);
}

/** An element and everything inside it, in order. */
export function flatElements(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  if (isFilledSlot(element)) {
    for (const child of element.assignedElements()) flatElements(child, found);
  } else {
    // Not `children`, which a form's field of that name hides.
    const parent = element.shadowRoot ?? element;
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      flatElements(child, found);
  }
  return found;
}

function isFilledSlot(element: Element): element is HTMLSlotElement {
  return element.localName === 'slot' && !!(element as Partial<HTMLSlotElement>).assignedNodes?.().length;
}
