import { anchorKind } from './anchors.js';
import { isElement, isGenerated } from './nodes.js';
import type { Row } from './row.js';

/** On each row of a sorted table. A copy of the table keeps it, and a morph to the server's HTML wipes it. */
export const SOURCE_INDEX = 'data-source-index';

/** One child node of a parent that holds rows. Text and comments count, so that all can go back just as it was. */
export class Child {
  readonly node: Node;
  readonly isElement: boolean;
  /** What kind of marker it is, if it is one. */
  readonly anchor: string | undefined;
  /** Its neighbors in source order. */
  previous: Child | undefined;
  next: Child | undefined;
  row: Row | undefined;
  /** The number in its `data-source-index`. */
  sourceIndex: number | undefined;
  /** Rises with its place in the DOM. It holds only while `round` is that of its list. */
  place = 0;
  round = -1;
  /** It has been the details of a row, or came later than that row. So it is no note on the table. */
  isDetail = false;
  /** The first of the nodes that move together. */
  opensItem = true;

  constructor(node: Node) {
    this.node = node;
    this.isElement = isElement(node);
    this.anchor = this.isElement ? undefined : anchorKind(node);
  }
}

/** The children of one parent in source order, which is the order that the page gave them, whatever a sort did since. */
export class ChildList {
  readonly parent: Element;
  first: Child | undefined;
  last: Child | undefined;
  /** A marker has been among the children. */
  hadAnchors = false;
  /** Markers have shown that an item of this list can have several rows of data. */
  hasLongItems = false;
  /** The children may stand in another order, and each element carries its source index. */
  isSorted = false;
  /** Counts the times that the places of the children were numbered anew. */
  round = 0;
  readonly #children = new Map<Node, Child>();

  constructor(parent: Element) {
    this.parent = parent;
    const nodes = childNodes(parent);
    const ends = [nodes.find(isElement), nodes.findLast(isElement)];
    const isCopy = ends.some((end) => end?.hasAttribute(SOURCE_INDEX));
    for (const node of isCopy ? inSourceOrder(nodes) : nodes) this.insert(node, undefined);
    if (isCopy) this.markAll();
    else this.numberPlaces(this.all());
  }

  get size(): number {
    return this.#children.size;
  }

  find(node: Node | null): Child | undefined {
    return this.#children.get(node!);
  }

  all(): Child[] {
    const children: Child[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** Adds or moves a node in the source order. With no `before` it goes last. */
  insert(node: Node, before: Child | undefined): Child {
    let child = this.#children.get(node);
    if (child && child === before) return child;
    if (child) {
      this.#unlink(child);
    } else {
      this.#children.set(node, (child = new Child(node)));
      this.hadAnchors ||= child.anchor !== undefined;
    }
    child.round = -1;
    child.sourceIndex = undefined;
    this.#link(before ? before.previous : this.last, child);
    this.#link(child, before);
    return child;
  }

  delete(child: Child): void {
    if (!this.#children.delete(child.node)) return;
    this.#unlink(child);
    if (this.isSorted && child.isElement) (child.node as Element).removeAttribute(SOURCE_INDEX);
  }

  /** Call this before moving any child. */
  markAll(): void {
    this.isSorted = true;
    let index = 0;
    for (let child = this.first; child; child = child.next) if (child.isElement) writeIndex(child, index++);
  }

  /** Gives an element that came or moved an index between those of its neighbors, so that no other has to change. */
  mark(child: Child): void {
    if (child.sourceIndex !== undefined) return writeIndex(child, child.sourceIndex);
    let before = child.previous;
    while (before && before.sourceIndex === undefined) before = before.previous;
    const run: Child[] = [];
    let after = before ? before.next : this.first;
    for (; after && after.sourceIndex === undefined; after = after.next) if (after.isElement) run.push(after);

    const low = before?.sourceIndex ?? (after?.sourceIndex ?? 0) - run.length - 1;
    const step = after ? (after.sourceIndex! - low) / (run.length + 1) : 1;
    if (step < 1e-6) this.markAll();
    else run.forEach((each, at) => writeIndex(each, low + step * (at + 1)));
  }

  unmarkAll(): void {
    if (!this.isSorted) return;
    this.isSorted = false;
    for (let child = this.first; child; child = child.next) {
      child.sourceIndex = undefined;
      if (child.isElement) (child.node as Element).removeAttribute(SOURCE_INDEX);
    }
  }

  /** Gives places to children that stand in this order. Those of all others are then unknown. */
  numberPlaces(children: readonly Child[]): void {
    this.round++;
    for (let at = 0; at < children.length; at++) {
      children[at]!.place = at;
      children[at]!.round = this.round;
    }
  }

  #unlink(child: Child): void {
    this.#link(child.previous, child.next);
  }

  #link(first: Child | undefined, second: Child | undefined): void {
    if (first) first.next = second;
    else this.first = second;
    if (second) second.previous = first;
    else this.last = first;
  }
}

function writeIndex(child: Child, index: number): void {
  child.sourceIndex = index;
  (child.node as Element).setAttribute(SOURCE_INDEX, String(index));
}

function childNodes(parent: Node): Node[] {
  const nodes: Node[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  const generated = (parent as Element).querySelector('[data-hasa-generated]');
  return generated ? nodes.filter((node) => !isGenerated(node)) : nodes;
}

/** The children of a copy of a sorted parent, as they were before the sort. */
function inSourceOrder(nodes: Node[]): Node[] {
  const indexes = new Map<Node, number>();
  for (const element of nodes.filter(isElement)) {
    if (element.hasAttribute(SOURCE_INDEX)) indexes.set(element, Number(element.getAttribute(SOURCE_INDEX)));
  }
  const marked = [...indexes.keys()].sort((a, b) => indexes.get(b)! - indexes.get(a)!);
  return nodes.map((node) => (indexes.has(node) ? marked.pop()! : node));
}
