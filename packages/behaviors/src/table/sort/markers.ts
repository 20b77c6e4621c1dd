import type { Block } from '../model/body.js';
import { isElement, isMarker } from '../model/source-order.js';

/**
 * Gives the nodes that move with a block, out of all its parent's `nodes` in source order. Lit, and Vue for an item
 * of several rows, put a marker on both sides of each item, and later remove whatever is between the two.
 * So there the markers move too, with all between them.
 */
export function nodeFinder(blocks: Block[], nodes: Node[]): (block: Block) => Node[] {
  if (!nodes.some(isMarker)) return elementsOf;
  const places = new Map(nodes.map((node, at) => [node, at]));
  /** The markers next to a node, on one side, up to the next element. */
  const markersFrom = (node: Node, step: number): Node[] => {
    const markers: Node[] = [];
    for (let at = places.get(node)! + step; nodes[at] && !isElement(nodes[at]!); at += step) {
      if (isMarker(nodes[at])) markers.push(nodes[at]!);
    }
    return markers;
  };

  const items = blocks.flatMap((block) => {
    const [start] = markersFrom(elementsOf(block)[0]!, -1);
    const after = markersFrom(elementsOf(block).at(-1)!, 1);
    return start && after.length ? { block, start, after } : [];
  });
  const spans = new Map<Block, Node[]>();
  let bracketed = false;
  for (const [at, { block, start, after }] of items.entries()) {
    const isInner = after.at(-1) === items[at + 1]?.start;
    // One marker between two rows is no bracket.
    if (isInner && after.length < 2) return elementsOf;
    bracketed ||= isInner;
    // After the last item come the list's own markers. Its end is like its start, or the `]` of a server's `[`.
    const end = isInner
      ? after.at(-2)
      : after.find((node) => node.isEqualNode(start) || node.nodeValue === ']');
    spans.set(block, nodes.slice(places.get(start), places.get(end ?? after[0]!)! + 1));
  }
  return (block) => (bracketed && spans.get(block)) || elementsOf(block);
}

function elementsOf({ wrapper, rows }: Block): Element[] {
  return wrapper ? [wrapper] : rows;
}
