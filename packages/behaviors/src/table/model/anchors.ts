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

const EMPTY_TEXT = '#text';

/** Tells markers of different kinds apart. White space is no marker. */
export function anchorKind(node: Node): string | undefined {
  return node.nodeType === node.COMMENT_NODE
    ? node.nodeValue!
    : node.nodeValue === ''
      ? EMPTY_TEXT
      : undefined;
}

/** Whether a framework's marker follows an element, which may then be a part of an item. */
export function isBeforeMarker(child: Child): boolean {
  return markersFrom(child, 'next').some(isBlank);
}

/** Gives each block of a list, in source order, the nodes that move with it. */
export function assignNodes(list: ChildList, blocks: readonly Block[]): void {
  if (!list.hadAnchors) return;
  const pairs = blocks.flatMap((block, at) =>
    block.role === 'data' && blocks[at - 1]?.role === 'data' ? at : [],
  );
  const gaps = pairs.map((at) => markersBefore(blocks[at]!));
  const hasItems = gaps.some((markers) => markers.length);
  const style = hasItems ? styleOf(markersBefore(blocks[pairs[0]! - 1]!), gaps) : undefined;
  const starts = blocks.map((block, at) => {
    const isAmongRecords =
      block.role === 'data' || (block.role !== 'heading' && blocks[at + 1]?.role === 'data');
    return (isAmongRecords && style?.opener(markersBefore(block))) || block.elements[0]!;
  });
  const closings = pairs.map((at, index) =>
    gaps[index]!.slice(gaps[index]!.indexOf(starts[at]!) + 1).reverse(),
  );

  for (const [at, block] of blocks.entries()) {
    const { role, elements } = block;
    // A pinned row may be an item of the same list, or stand outside it.
    const isItem = role === 'data' || starts[at] !== elements[0];
    const isInner = role === 'data' && blocks[at + 1]?.role === 'data';
    const end =
      style && (isInner ? starts[at + 1]!.previous : isItem && style.closer(markersAfter(block), closings));
    const nodes = range(starts[at]!, end || elements.at(-1)!);
    const overlap = nodes.indexOf(starts[at + 1]!);
    block.nodes = overlap < 0 ? nodes : nodes.slice(0, overlap);
  }
}

/** The blocks that are further rows of the item before them. Such rows have to stay together, like those that a span joins. */
export function continuedItems(list: ChildList, blocks: readonly Block[]): Set<Block> {
  const last = list.hadAnchors && blocks.findLast(({ role }) => role === 'data');
  if (!last || !markersAfter(last).some(isBlank)) return new Set();

  // Markers part the items, and none stands between these rows.
  const opening = markersBefore(blocks.find(({ role }) => role === 'data')!);
  const least = opening[0]?.anchor === EMPTY_TEXT ? 2 : 1;
  const { continued, count, longest } = itemsOf(
    blocks,
    (block) => markersBefore(block).filter(isBlank).length < least,
  );
  if (continued.size && longest <= MAX_ITEM_ROWS) {
    // One item looks just like a short list, and two long ones like two lists. But Lit marks even a lone item.
    const isMarkedByLit = opening.some(isLit) && opening.some(isBlank);
    list.hasLongItems ||= count > 2 || (count === 2 && longest <= 2) || isMarkedByLit;
    if (list.hasLongItems) return continued;
  }

  const spaced = itemsOf(blocks, isAfterOneSpace);
  return spaced.longest <= MAX_ITEM_ROWS ? spaced.continued : new Set();
}

/** Divides records into items by a rule. It stops at an item that is too long to be one. */
function itemsOf(
  blocks: readonly Block[],
  continues: (block: Block) => boolean,
): { continued: Set<Block>; count: number; longest: number } {
  const items = { continued: new Set<Block>(), count: 1, longest: 0 };
  let rows = 0;
  for (const [at, block] of blocks.entries()) {
    if (block.role !== 'data') continue;
    if (blocks[at - 1]?.role !== 'data') {
      rows = 0;
    } else if (continues(block)) {
      items.continued.add(block);
    } else {
      items.count++;
      rows = 0;
    }
    items.longest = Math.max(items.longest, ++rows);
    if (items.longest > MAX_ITEM_ROWS) break;
  }
  return items;
}

/** Svelte has no marker around an item of plain rows. But it keeps one space between those, and none between two items. */
function isAfterOneSpace({ elements }: Block): boolean {
  const { previous } = elements[0]!;
  return previous?.node.nodeValue === ' ' && previous.anchor === undefined && !!previous.previous?.isElement;
}

/** One way of marking items. Each function gets the markers on one side of an item's rows, the nearest first. */
interface Style {
  opener(markers: Child[]): Child | undefined;
  /** `closings` has the markers that end the other items. After the last item come the list's own too. */
  closer(markers: Child[], closings: Child[][]): Child | undefined;
}

/** `first` has the markers before the first item, and `gaps` those before each of the others. */
function styleOf(first: Child[], gaps: Child[][]): Style {
  const all = [first, ...gaps];
  // Lit has an empty comment on both sides, and leaves the second behind when it removes an item.
  if (first.some(isLit)) {
    return {
      opener: (markers) => markers.find(isBlank),
      closer: (markers, closings) =>
        markers[lengthsOf(closings, markers).find(Boolean)! - 1] ?? markers.find(isBlank),
    };
  }

  // Vue has empty text on both sides, or brackets after hydration. An item may start with a list of its own.
  const runs = all.map(fragmentMarkers);
  if (runs.every((run, at) => run.length > Number(at > 0) && run[0]!.anchor !== ']')) {
    const depth = Math.max(runs.reduce((least, { length }) => Math.min(least, length), Infinity) - 1, 1);
    return {
      opener: (markers) =>
        fragmentMarkers(markers)
          .slice(0, depth)
          .findLast(({ anchor }) => anchor !== ']'),
      closer: (markers, closings) =>
        markers[lengthsOf(closings, markers.slice(0, -1)).at(-1)! - 1] ?? fragmentMarkers(markers)[0],
    };
  }

  // In Svelte an item that is all a condition has a comment before it and empty text after it. Servers write pairs too.
  const isOpened =
    all.every(([nearest]) => nearest && nearest.anchor === first[0]?.anchor) &&
    gaps.every(([nearest, next]) => next && (nearest!.anchor !== '' || next.anchor === EMPTY_TEXT));
  return {
    opener: (markers) => (isOpened ? markers[0] : undefined),
    closer(markers, closings) {
      const length = lengthsOf(closings, markers).at(-1);
      // No other item has this shape, but all end alike.
      return length === undefined
        ? markers.find(({ anchor }) => anchor === closings[0]?.at(-1)?.anchor)
        : markers[length - 1];
    },
  };
}

/** The nearest markers of fragments that follow each other. */
function fragmentMarkers(markers: Child[]): Child[] {
  const isFragment = (marker: Child): boolean => isBlank(marker) && marker.anchor !== '';
  const start = markers.findIndex(isFragment);
  const end = markers.findIndex((marker, at) => at > start && !isFragment(marker));
  return start < 0 ? [] : markers.slice(start, end < 0 ? undefined : end);
}

/** The lengths of the closings that some markers start with, the shortest first. */
function lengthsOf(closings: Child[][], markers: Child[]): number[] {
  const lengths = new Set(
    closings.filter((closing) => startsWith(markers, closing)).map(({ length }) => length),
  );
  return [...lengths].sort((a, b) => a - b);
}

/** Whether a marker says nothing, as only a framework's do. */
function isBlank({ anchor }: Child): boolean {
  return anchor === EMPTY_TEXT || anchor === '' || anchor === '[' || anchor === ']';
}

function isLit({ anchor }: Child): boolean {
  return anchor!.startsWith('?lit');
}

function startsWith(markers: Child[], start: Child[]): boolean {
  return start.every(({ anchor }, at) => anchor === markers[at]?.anchor);
}

function markersBefore({ elements }: Block): Child[] {
  return markersFrom(elements[0]!, 'previous');
}

function markersAfter({ elements }: Block): Child[] {
  return markersFrom(elements.at(-1)!, 'next');
}

/** The markers on one side of an element, up to the next element. */
function markersFrom(start: Child, side: 'previous' | 'next'): Child[] {
  const markers: Child[] = [];
  for (let child = start[side]; child && !child.isElement; child = child[side]) {
    if (child.anchor !== undefined) markers.push(child);
  }
  return markers;
}

function range(first: Child, last: Child): Child[] {
  const children = [first];
  for (let child = first; child !== last && child.next; children.push(child)) child = child.next;
  return children;
}
