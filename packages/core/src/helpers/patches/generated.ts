// Elements that behaviors make, and keep in their places.

import {
  ELEMENT_NODE,
  getAttribute,
  getRootNode,
  isConnected,
  nodeType,
  read,
} from '../../runtime/base/dom.js';
import { countMorph } from './disputes.js';
import { noteRepair } from './focus.js';
import { GENERATED } from './generated-mark.js';
import { isUniqueId, uniqueId } from './relations.js';
import type { KeepPosition } from './types.js';
import { moveUnheard, watchChildren } from './watcher.js';

export interface Place {
  readonly owner: object;
  readonly element: Element;
  readonly position: KeepPosition;
  readonly reference: Node;
  readonly order: number;
  readonly staysInCopies: boolean;
}

const TEXT_NODE = 3;

const places = new WeakMap<Node, Place>();
/** The places that each element is the reference of, in order. */
const placesAt = new WeakMap<Node, Place[]>();
/** Those that have been put in the page, so that putting them there again is a repair. */
const placed = new WeakSet<Place>();

export function placeOf(element: Node): Place | undefined {
  return places.get(element);
}

export function keep(place: Place): void {
  const { element, position, reference, order } = place;
  const old = places.get(element);
  if (old?.position !== position || old.reference !== reference || old.order !== order) {
    if (old) forget(old);
    places.set(element, place);
    placesAt.set(
      reference,
      [...(placesAt.get(reference) ?? []), place].sort((one, other) => one.order - other.order),
    );
    // No morph pairs an element with one of the server's if their keys differ. Alpine's key is `key`, and others use `id`.
    // One that stayed in a copy of the page gets a new id, as the original may be there too.
    if (!element.id || (!old && element.hasAttribute(GENERATED) && isUniqueId(element.id)))
      element.id = uniqueId();
    element.setAttribute('key', element.id);
  }
  const mark = place.staysInCopies ? 'stays' : '';
  if (element.getAttribute(GENERATED) !== mark) element.setAttribute(GENERATED, mark);
  arrange(reference);
}

export function discard(place: Place): void {
  forget(place);
  place.element.removeAttribute(GENERATED);
  moveUnheard(place.element, () => place.element.remove());
}

/** Whether a node came with a copy of the page's HTML, has no behavior behind it, and is not meant to stay. */
export function isDeadCopy(node: Node): node is Element {
  const isElement = nodeType.call(node) === ELEMENT_NODE;
  return isElement && !places.has(node) && getAttribute.call(node as Element, GENERATED) === '';
}

/** The references whose places a change at a node can have upset. */
export function referencesNear(node: Node): Node[] {
  const near = [node, contentFrom(node, 'previousSibling'), contentFrom(node, 'nextSibling')];
  return near.flatMap((each) => (each ? [each, places.get(each)?.reference ?? each] : []));
}

/** Puts what is kept at a reference in its places. Each position is filled from the reference, or the end, outward. */
export function arrange(reference: Node): void {
  const all = placesAt.get(reference);
  for (const position of new Set(all?.map((place) => place.position))) {
    const isBeside = position === 'before' || position === 'after';
    const isForward = position === 'after' || position === 'first';
    const parent = isBeside ? read(reference, 'parentNode') : reference;
    const group = all!.filter((place) => place.position === position);
    let neighbor = isBeside ? reference : undefined;
    if (parent) watchChildren(parent);
    for (const place of isForward ? group : group.reverse()) {
      const { element } = place;
      const step = isForward ? 'nextSibling' : 'previousSibling';
      if (!parent) {
        moveUnheard(element, () => element.remove());
      } else {
        const first = neighbor ? read(neighbor, step) : read(parent, isForward ? 'firstChild' : 'lastChild');
        if (contentAt(first, step) !== element) put(place, parent, isForward ? first : (neighbor ?? null));
        if (element.parentNode === parent) neighbor = element;
      }
    }
  }
}

function put(place: Place, parent: Node, next: Node | null): void {
  const { element } = place;
  if (placed.has(place)) {
    if (countMorph(place) === 'give way') return;
    noteRepair(element);
  }
  placed.add(place);
  // Unlike an insertion, a move keeps the focus and an open popup.
  const canMove = isConnected.call(element) && getRootNode.call(element) === getRootNode.call(parent);
  const insert = (canMove && read(parent, 'moveBefore')) || read(parent, 'insertBefore');
  moveUnheard(element, () => insert.call(parent, element, next));
}

function forget(place: Place): void {
  places.delete(place.element);
  placesAt.set(
    place.reference,
    placesAt.get(place.reference)!.filter((each) => each !== place),
  );
}

function contentFrom(node: Node, step: 'nextSibling' | 'previousSibling'): Node | null {
  return contentAt(read(node, step), step);
}

/** The first node from `start` on that is an element or has text. White space and frameworks' comments may lie anywhere. */
function contentAt(start: Node | null, step: 'nextSibling' | 'previousSibling'): Node | null {
  for (let node = start; node; node = read(node, step)) {
    const type = nodeType.call(node);
    if (type === ELEMENT_NODE || (type === TEXT_NODE && node.nodeValue!.trim())) return node;
  }
  return null;
}
