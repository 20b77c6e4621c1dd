// The two observers that all patches share. They tell Hasa's own writes from the page's.

import { getRootNode, isConnected, ownerDocument } from '../../runtime/base/dom.js';

/** The attributes that each root, or element, is observed for. */
const filters = new WeakMap<Node, Set<string>>();
const parents = new WeakSet<Node>();

let attributeObserver: MutationObserver | undefined;
let childObserver: MutationObserver;
let hear: (records: MutationRecord[]) => void;

/** Gives the page's changes to a listener, which must change nothing. Only the first call counts. */
export function startWatching(listener: (records: MutationRecord[]) => void): void {
  if (attributeObserver) return;
  hear = listener;
  attributeObserver = new MutationObserver(listener);
  childObserver = new MutationObserver(listener);
}

export function rootOf(element: Element): Node {
  return isConnected.call(element) ? getRootNode.call(element) : ownerDocument.call(element);
}

/** Roots are observed, as an observer grows slow with many targets. Not so for `style`, which pages write at every frame. */
export function watchAttribute(element: Element, name: string): void {
  const target = name === 'style' ? element : rootOf(element);
  let filter = filters.get(target);
  if (!filter) filters.set(target, (filter = new Set()));
  if (filter.has(name)) return;
  const attributeFilter = [...filter.add(name)];
  attributeObserver!.observe(target, { attributes: true, attributeFilter, subtree: target !== element });
}

export function watchChildren(parent: Node): void {
  if (parents.has(parent)) return;
  parents.add(parent);
  childObserver.observe(parent, { childList: true });
}

/** Hears now what the page has done to attributes. */
export function catchUp(): void {
  pass(attributeObserver!.takeRecords());
}

/** Writes one attribute, unheard. What a custom element does in response is heard. */
export function writeUnheard(element: Element, name: string, write: () => void): void {
  write();
  const records = attributeObserver!.takeRecords();
  const own = records.findLastIndex(
    ({ target, attributeName }) => target === element && attributeName === name,
  );
  if (own >= 0) records.splice(own, 1);
  pass(records);
}

/** Inserts, moves or removes one element, unheard. */
export function moveUnheard(element: Element, move: () => void): void {
  pass(childObserver.takeRecords());
  move();
  pass(
    childObserver.takeRecords().filter((each) => (each.addedNodes[0] ?? each.removedNodes[0]) !== element),
  );
}

function pass(records: MutationRecord[]): void {
  if (records.length) hear(records);
}
