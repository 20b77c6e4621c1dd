import { behaviorsOf } from 'hasa';
import { flatChildNodes } from '../../shared/dom.js';

/** The first element inside another, through slots and shadow roots, that passes a test. */
export function findInside(element: Element, test: (element: Element) => boolean): Element | undefined {
  for (const node of flatChildNodes(element)) {
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    const found = test(node as Element) ? (node as Element) : findInside(node as Element, test);
    if (found) return found;
  }
  return undefined;
}

/** Whether an element can have behaviors: from the attribute that lists them, or built in. */
export function mayHaveBehaviors(element: Element, attribute: string): boolean {
  return element.hasAttribute(attribute) || element.localName.includes('-');
}

/** Whether an element is a list or leads to one inside it. A wrapper that names its list leads elsewhere. */
export function leadsToList(element: Element): boolean {
  const behaviors = behaviorsOf(element);
  return !!behaviors.selectable && !behaviors['list-wrapper']?.props?.for;
}
