// Makes the page's insertions in the source order. A framework puts a node before the one that follows it in its own
// order, which only the records tell. Which nodes there are is taken from the DOM.

import type { Child, ChildList } from './child-list.js';
import { isElement, isGenerated } from './nodes.js';
import { looksLikeDetail } from './row.js';

export interface Replayed {
  /** Those that came or moved. */
  readonly added: Child[];
  readonly removed: Child[];
}

/** `isActive` says whether a row was the last to be clicked. */
export function replay(
  list: ChildList,
  records: readonly MutationRecord[],
  isActive: (row: Node) => boolean,
): Replayed {
  const touched = new Set<Child | undefined>();
  for (const record of records) {
    const removedNodes = [...record.removedNodes];
    // Nodes that have left stay in the list until the end, as later records may be placed by them.
    const replaced = list.find(removedNodes.find((node) => node.parentNode !== list.parent) ?? null);
    for (const node of removedNodes) touched.add(list.find(node));
    const successor = replaced ?? knownFrom(list, record.nextSibling);
    const previous = list.find(record.previousSibling);
    const isDetail = list.isSorted && !replaced && startsWithDetail(record);
    // Details that come with the node before them follow that one.
    const owner =
      isDetail &&
      (previous && touched.has(previous) ? previous : ownerOfDetail(list, record, successor, isActive));
    const before = owner ? owner.next : successor;
    for (const node of record.addedNodes) if (!isGenerated(node)) touched.add(list.insert(node, before));
  }

  const replayed: Replayed = { added: [], removed: [] };
  for (const child of touched) {
    if (child) replayed[child.node.parentNode === list.parent ? 'added' : 'removed'].push(child);
  }
  for (const child of replayed.removed) list.delete(child);
  return replayed;
}

function startsWithDetail({ addedNodes }: MutationRecord): boolean {
  const row = [...addedNodes].find(isElement);
  return row?.localName === 'tr' && looksLikeDetail(row);
}

/** A generated element, such as the row of filters, stands for the node after it. */
function knownFrom(list: ChildList, start: Node | null): Child | undefined {
  let node = start;
  while (node && !list.find(node)) node = node.nextSibling;
  return list.find(node);
}

/**
 * A script puts details after their row as it stands. A framework that has no markers puts them before the next row of
 * its own order. In a sorted table those are two places. This gives the row if it was a script.
 */
function ownerOfDetail(
  list: ChildList,
  { addedNodes, previousSibling }: MutationRecord,
  successor: Child | undefined,
  isActive: (row: Node) => boolean,
): Child | undefined {
  const detail = [...addedNodes].find(isElement)!;
  let node = previousSibling;
  while (node && !list.find(node)?.isElement && list.find(node)?.anchor === undefined)
    node = node.previousSibling;
  const above = list.find(node);
  if (!above?.isElement || successor?.anchor !== undefined) return undefined;

  let predecessor = successor ? successor.previous : list.last;
  while (predecessor && !predecessor.isElement) predecessor = predecessor.previous;
  if (!predecessor) return above;
  // A library that renders a list tends to leave its own data on each row, under whatever name.
  if (Object.keys(detail).some((key) => Object.hasOwn(predecessor.node, key))) return undefined;
  const isOpened = ({ node: own, row }: Child): boolean =>
    (row?.block?.rows.map(({ element }) => element) ?? [own]).some(isActive);
  return isOpened(predecessor) && !isOpened(above) ? undefined : above;
}
