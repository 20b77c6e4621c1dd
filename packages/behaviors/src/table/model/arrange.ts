import type { Child, ChildList } from './child-list.js';
import { longestRise } from './longest-rise.js';

/** Places between two whole ones go in steps of this. */
const STEP = 2 ** -24;

/** The fewest moves that put some of a parent's children in an order. They can be made a few at a time. */
export class Moves {
  readonly #list: ChildList;
  readonly #wanted: readonly Child[];
  readonly #moving: Child[] = [];
  /** The node that each is put before. */
  readonly #successors: (Node | null)[] = [];
  #done = 0;

  /** `staying` are those of `wanted` that are in order already and must not move. */
  constructor(list: ChildList, wanted: readonly Child[], staying?: ReadonlySet<Child>) {
    this.#list = list;
    this.#wanted = wanted;
    const places = new Float64Array(wanted.length);
    // Finding a place may renumber the others, so that comes first.
    for (const child of wanted) if (child.round !== list.round) findPlaces(list, child);
    /** The lowest place from each index on. */
    const lowest = new Float64Array(wanted.length + 1).fill(Infinity, -1);
    for (let at = wanted.length - 1; at >= 0; at--)
      lowest[at] = Math.min((places[at] = wanted[at]!.place), lowest[at + 1]!);
    if (staying) excludeAround(places, wanted, staying);

    // A stretch ends where all of it stands before all that follows. No node leaves its stretch, so rows stay between
    // any anchors that a framework has around them or around their group.
    for (let start = 0, end = 1; start < wanted.length; start = end++) {
      let last = wanted[start]!;
      for (; last.place > lowest[end]!; end++) if (wanted[end]!.place > last.place) last = wanted[end]!;
      if (end - start > 1) this.#plan(start, longestRise(places.subarray(start, end)), last.node.nextSibling);
    }
  }

  get isDone(): boolean {
    return this.#done === this.#moving.length;
  }

  /** Makes about so many moves. It never stops within an item. */
  make(limit = Infinity): void {
    if (this.isDone) return;
    const list = this.#list;
    const { parent } = list;
    const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
    // `moveBefore` keeps focus, frames, popovers and animations as they are.
    const method = parent.isConnected && 'moveBefore' in parent ? 'moveBefore' : 'insertBefore';
    for (let count = 0; !this.isDone && (count < limit || !this.#moving[this.#done]!.opensItem); count++) {
      const child = this.#moving[this.#done]!;
      const { node } = child;
      child.round = -1;
      const successor = this.#successors[this.#done++]!;
      // A custom element may run script as it moves, and so change anything.
      if (node.parentNode === parent && (!successor || successor.parentNode === parent))
        parent[method](node, successor);
    }
    if (focused && parent.contains(focused) && !focused.matches(':focus'))
      focused.focus({ preventScroll: true });
    // The places of those that stayed still hold. After many moves, numbering all is quicker than asking the DOM.
    if (this.isDone && this.#moving.length >= list.size / 16) list.numberPlaces(this.#wanted);
  }

  /** Has each child of a stretch that is not placed go before the next one that is. */
  #plan(start: number, isPlaced: Uint8Array, afterStretch: Node | null): void {
    for (let at = isPlaced.indexOf(0); at >= 0; at = isPlaced.indexOf(0, at)) {
      const next = isPlaced.indexOf(1, at);
      const successor = next < 0 ? afterStretch : this.#wanted[start + next]!.node;
      for (; at < (next < 0 ? isPlaced.length : next); at++) {
        this.#moving.push(this.#wanted[start + at]!);
        this.#successors.push(successor);
      }
    }
  }
}

/** Asks the DOM where a child stands, and those next to it whose places are not known either. */
function findPlaces(list: ChildList, child: Child): void {
  const isKnown = (node: Node): boolean => list.find(node)?.round === list.round;
  let first = child.node;
  while (first.previousSibling && !isKnown(first.previousSibling)) first = first.previousSibling;
  let after: Node | null = first;
  const run: Child[] = [];
  for (; after && !isKnown(after); after = after.nextSibling) {
    const each = list.find(after);
    if (each) run.push(each);
  }
  const high = list.find(after)?.place;
  const low = list.find(first.previousSibling)?.place ?? (high ?? 0) - run.length - 1;
  const step = high === undefined ? 1 : (high - low) / (run.length + 1);
  if (step < STEP) {
    list.round++;
    return findPlaces(list, child);
  }
  run.forEach((each, at) => {
    each.place = low + step * (at + 1);
    each.round = list.round;
  });
}

/** Rules out the places that do not lie between those of the staying children on either side. */
function excludeAround(places: Float64Array, wanted: readonly Child[], staying: ReadonlySet<Child>): void {
  let start = 0;
  let low = -Infinity;
  for (let at = 0; at <= wanted.length; at++) {
    if (at < wanted.length && !staying.has(wanted[at]!)) continue;
    const high = places[at] ?? Infinity;
    for (; start < at; start++) if (places[start]! < low || places[start]! > high) places[start] = NaN;
    start = at + 1;
    low = high;
  }
}
