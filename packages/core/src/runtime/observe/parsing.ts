// While a document loads, an element is on the page before its children are.

import { parentOf, read, readDocument } from '../base/dom.js';
import type { Host } from '../base/host.js';
import { requestScan } from './queue.js';

/** Hosts that wait for the parser to pass their end. */
export const awaitingParser = new Set<Host>();

/** Nodes that callbacks inserted during loading, which say nothing of where the parser is. */
export const insertedByCallbacks = new WeakSet<Node>();

export function isLoading(document: Document): boolean {
  return readDocument(document, 'readyState') === 'loading';
}

/** The parser only appends, so it is past an element once it has put a node after it, or after an ancestor. */
export function isParsed(element: Element, document: Document): boolean {
  if (!isLoading(document)) return true;
  for (let node: Node | undefined = element; node; node = parentOf(node)) {
    for (let next = read(node, 'nextSibling'); next; next = read(next, 'nextSibling')) {
      if (!insertedByCallbacks.has(next)) return true;
    }
  }
  return false;
}

/** Asks for another look when a document's parser ends, of which no record tells. */
export function scanOnceParsed(document: Document): void {
  if (!isLoading(document)) return;
  readDocument(document, 'addEventListener').call(document, 'readystatechange', requestScan, { once: true });
}
