import type { Patches } from 'hasa';
import { flatChildNodes } from '../shared/dom.js';
import { authoredLabelOf } from './items/item-state.js';

/** The text that an item is known by: its `aria-label`, or its content without what is decoration. */
export function labelOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  if (element.matches('style, script, [hidden], [aria-hidden=true]')) return '';
  return (
    authoredLabelOf(element) ?? element.getAttribute('alt') ?? flatChildNodes(element).map(labelOf).join('')
  );
}

/** Whether the author has named an element. */
export function hasLabel(page: Patches, element: Element): boolean {
  return !!(page.authored(element, 'aria-label') || page.authored(element, 'aria-labelledby'));
}

/** Fills in `{number}` and `{count}`. */
export function positionLabel(template: string, number: number, count: number): string {
  return template.replaceAll('{number}', String(number)).replaceAll('{count}', String(count));
}
