// Frameworks mark what they render with comments and empty text. To remove or move an item, they walk from its first
// node to its last. So a sort must move all of an item's nodes together, its markers included.
//
// Lit and Vue put a marker on both sides of an item. Svelte puts one where a condition is, which may be first or last.
// Between two items stand the closing markers of one and the opening markers of the next. The opening ones are told
// by standing before every item, the first included.

import type { Block } from './block.js';
import type { Child, ChildList } from './child-list.js';

/** An item with more rows of data than this is taken for a list of its own. */
const MAX_ITEM_ROWS = 4;

/** Markers that say nothing, as only a framework writes them. */
const BLANK = /^(#text|[[\]]?)$/;

/** Tells markers of different kinds apart. White space is no marker. */
export function anchorKind(node: Node): string | undefined {
  return node.nodeType === node.COMMENT_NODE ? node.nodeValue! : node.nodeValue === '' ? '#text' : undefined;
}

/** Gives each block of a list, in source order, the nodes that move with it. */
export function assignNodes(list: ChildList, blocks: readonly Block[]): void {
  const records = list.anchorCount ? blocks.filter(({ role }) => role === 'data') : [];
  const before = records.map((block) => markersFrom(block.elements[0]!, 'previous'));
  const hasItems = before.some((markers, at) => at > 0 && markers.length);
  for (const block of blocks) block.nodes = block.elements;
  if (!hasItems) return;

  const openers = countOpeners(before, markersFrom(records.at(-1)!.elements.at(-1)!, 'next'));
  const starts = records.map((block, at) => before[at]![openers - 1] ?? block.elements[0]!);
  const closings: Child[][] = [];
  const open: number[] = [];
  for (const [at, block] of records.entries()) {
    const markers = markersFrom(block.elements.at(-1)!, 'next');
    const isFollowed = at + 1 < records.length && markers.at(-1) === before[at + 1]![0];
    const next = isFollowed && elementAfter(block.elements.at(-1)!) === records[at + 1]!.elements[0];
    if (next) {
      closings.push(markers.slice(0, markers.length - openers));
      block.nodes = range(starts[at]!, starts[at + 1]!.previous!);
    } else {
      open.push(at);
    }
  }
  for (const at of open) {
    const last = records[at]!.elements.at(-1)!;
    records[at]!.nodes = range(starts[at]!, closingOf(markersFrom(last, 'next'), closings) ?? last);
  }
}

/**
 * The blocks that are further rows of the item before them: no marker parts them from it, where markers part the
 * other items. Such rows have to stay together, like those that a span joins.
 */
export function continuedItems(list: ChildList, blocks: readonly Block[]): Set<Block> {
  const continued = new Set<Block>();
  if (!list.anchorCount) return continued;
  let items = 0;
  let rows = 0;
  let longest = 0;
  for (const [at, block] of blocks.entries()) {
    if (block.role !== 'data') continue;
    const markers = markersFrom(block.elements[0]!, 'previous');
    if (markers.length || blocks[at - 1]?.role !== 'data') {
      if (items && markers.length && !markers.some(({ anchor }) => BLANK.test(anchor!))) return new Set();
      if (markers.length || !items) items++;
      rows = 0;
    } else {
      continued.add(block);
    }
    longest = Math.max(longest, ++rows);
    if (longest > MAX_ITEM_ROWS) break;
  }
  // Two short lists look just like two long items.
  return items > 1 && longest <= Math.min(MAX_ITEM_ROWS, items > 2 ? Infinity : 2) ? continued : new Set();
}

/** How many markers open each item. `before` has those before each, nearest first, and `after` those after the last. */
function countOpeners(before: Child[][], after: Child[]): number {
  let shared = 0;
  while (before.every((markers) => markers[shared] && markers[shared]!.anchor === before[0]![shared]!.anchor))
    shared++;
  // The list's own markers may look like an item's. So take the fewest that leave the last item closed as others are.
  const gaps = before.slice(1);
  const isBracketed = shared > 0 && gaps.every((markers) => markers.length > 1);
  for (let count = Number(isBracketed); count < shared; count++) {
    const closings = gaps.map((markers) => markers.slice(count).reverse());
    if (closings.some((closing) => startsWith(after, closing))) return count;
  }
  return shared;
}

/** The last of an item's own markers, among those after it. The rest are the list's. */
function closingOf(markers: Child[], closings: Child[][]): Child | undefined {
  let length = -1;
  for (const closing of closings)
    if (closing.length > length && startsWith(markers, closing)) length = closing.length;
  // No other item has this shape, but all end alike.
  const end = closings[0]?.at(-1)?.anchor;
  return length > 0 ? markers[length - 1] : markers.find(({ anchor }) => anchor === end);
}

function startsWith(markers: Child[], start: Child[]): boolean {
  return start.every(({ anchor }, at) => anchor === markers[at]?.anchor);
}

/** The markers on one side of an element, up to the next element. */
function markersFrom(start: Child, side: 'previous' | 'next'): Child[] {
  const markers: Child[] = [];
  for (let child = start[side]; child && !child.isElement; child = child[side]) {
    if (child.anchor !== undefined) markers.push(child);
  }
  return markers;
}

function elementAfter(start: Child): Child | undefined {
  let child = start.next;
  while (child && !child.isElement) child = child.next;
  return child;
}

function range(first: Child, last: Child): Child[] {
  const children = [first];
  for (let child = first; child !== last; children.push(child)) child = child.next!;
  return children;
}
