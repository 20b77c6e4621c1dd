import { parentOf, read, readDocument } from './dom.js';
import type { Host } from './host.js';

/** Hosts that wait for the parser to pass their end. */
export const unparsed = new Set<Host>();

/** Nodes that callbacks inserted during loading, which say nothing of where the parser is. */
export const scripted = new WeakSet<Node>();

export function isLoading(document: Document): boolean {
  return readDocument(document, 'readyState') === 'loading';
}

/** The parser only appends, so it is past an element once it has put a node after it, or after an ancestor. */
export function isParsed(element: Element, document: Document): boolean {
  if (!isLoading(document)) return true;
  for (let node: Node | undefined = element; node; node = parentOf(node)) {
    for (let next = read(node, 'nextSibling'); next; next = read(next, 'nextSibling')) {
      if (!scripted.has(next)) return true;
    }
  }
  return false;
}
