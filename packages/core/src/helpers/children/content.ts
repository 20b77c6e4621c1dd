// What an element shows: its children, with each slot replaced by what that shows.

import { ELEMENT_NODE, matches, nodeType, read } from '../../runtime/base/dom.js';
import { GENERATED } from '../patches/generated-mark.js';

const NOT_CONTENT = `script, style, link, template, [${GENERATED}]`;
const TEXT_NODE = 3;

/** Is told of each slot that the content comes through. */
type OnSlot = (slot: HTMLSlotElement) => void;

/** The elements that an element shows as its children. */
export function itemsOf(element: Element, onSlot: OnSlot): Element[] {
  if (isSlot(element)) onSlot(element);
  const shown = isFilledSlot(element) ? element.assignedElements() : [...read(element, 'children')];
  return shown.flatMap((child) => {
    if (isSlot(child)) return itemsOf(child, onSlot);
    return matches.call(child, NOT_CONTENT) ? [] : child;
  });
}

/** The text that an element shows, at any depth. */
export function textOf(host: Element, onSlot?: OnSlot): string {
  let text = '';
  // A list, as a DOM can be deeper than the stack.
  const pending: Node[] = [host];
  while (pending.length) {
    const node = pending.pop()!;
    if (nodeType.call(node) === TEXT_NODE) text += node.nodeValue;
    if (!isElement(node) || (node !== host && matches.call(node, NOT_CONTENT))) continue;
    if (isSlot(node)) onSlot?.(node);
    const shown = isFilledSlot(node) ? node.assignedNodes() : [...read(node, 'childNodes')];
    for (const child of shown.toReversed()) pending.push(child);
  }
  return text;
}

function isElement(node: Node): node is Element {
  return nodeType.call(node) === ELEMENT_NODE;
}

function isSlot(element: Element): element is HTMLSlotElement {
  return read(element, 'localName') === 'slot';
}

/** A slot that is given nothing shows its own children. */
function isFilledSlot(element: Element): element is HTMLSlotElement {
  return isSlot(element) && element.assignedNodes().length > 0;
}
