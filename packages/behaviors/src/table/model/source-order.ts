import { arrange, childNodes, forgetContent } from './arrange.js';
import { looksLikeDetail } from './body.js';
import type { Row } from './grid.js';

/** On each row of a sorted table. A copy of the table keeps it, and a morph to the server's HTML wipes it. */
export const SOURCE_INDEX = 'data-source-index';

/** The order that the page gave its rows, for the parents in which they now stand in another. */
export class SourceOrder {
  /** With text and comments, so that all goes back just as it was. */
  readonly #nodes = new Map<Element, Node[]>();
  readonly #table: Element;

  constructor(table: Element) {
    this.#table = table;
  }

  /** A parent's child elements, in source order. */
  childrenOf(parent: Element): Element[] {
    this.#adopt(parent);
    const held = this.#nodes.get(parent);
    if (held) return held.filter(isElement);
    const children: Element[] = [];
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
    return children;
  }

  /** Call this before moving a parent's children. It gives them all, in source order. */
  hold(parent: Element): Node[] {
    if (!this.#nodes.has(parent)) {
      const nodes = childNodes(parent);
      this.#keep(parent, nodes);
      forgetContent(parent, nodes);
    }
    return this.#nodes.get(parent)!;
  }

  /**
   * Takes the order that the rows stand in as their source order. With `restore`, it puts them back first.
   * Returns whether they stood in another.
   */
  release(restore: boolean, isStyled = false): boolean {
    for (const parent of [this.#table, ...this.#table.children]) this.#adopt(parent);
    const held = this.#nodes.size > 0;
    for (const [parent, all] of this.#nodes) {
      const nodes = all.filter((node) => node.parentNode === parent);
      if (restore) arrange(parent, nodes, isStyled);
      forgetContent(parent);
      for (const node of all) if (isElement(node)) node.removeAttribute(SOURCE_INDEX);
    }
    this.#nodes.clear();
    return held;
  }

  /** Follows what the page did to a table's rows. */
  notice(records: MutationRecord[]): void {
    for (const [parent, nodes] of new Map(this.#nodes)) {
      forgetContent(parent);
      const own = records.filter(({ target, attributeName }) =>
        attributeName ? attributeName === SOURCE_INDEX && target.parentNode === parent : target === parent,
      );
      if (!this.#table.contains(parent)) this.#nodes.delete(parent);
      if (!own.length || !this.#nodes.delete(parent)) continue;
      const elements = nodes.filter(isElement);
      for (const element of elements)
        if (element.parentNode !== parent) element.removeAttribute(SOURCE_INDEX);
      const kept = elements.filter((element) => element.parentNode === parent);
      const marked = kept.filter((element) => element.hasAttribute(SOURCE_INDEX));
      // A morph has put the server's order in the DOM, whether it moved the rows or rewrote them.
      if (marked.length * 2 < kept.length)
        for (const element of marked) element.removeAttribute(SOURCE_INDEX);
      else if (kept.length) this.#keep(parent, replay(parent, nodes, own));
    }
  }

  /** Learns the source order of a copy of a sorted table. */
  #adopt(parent: Element): void {
    const ends = [parent.firstElementChild, parent.lastElementChild];
    if (this.#nodes.has(parent) || !ends.some((end) => end?.hasAttribute(SOURCE_INDEX))) return;
    const indexOf = (node: Node): string | null => (isElement(node) ? node.getAttribute(SOURCE_INDEX) : null);
    const nodes = childNodes(parent);
    const marked = nodes.filter(indexOf).sort((a, b) => Number(indexOf(b)) - Number(indexOf(a)));
    this.#nodes.set(
      parent,
      nodes.map((node) => (indexOf(node) ? marked.pop()! : node)),
    );
  }

  #keep(parent: Element, nodes: Node[]): void {
    this.#nodes.set(parent, nodes);
    nodes.filter(isElement).forEach((element, at) => element.setAttribute(SOURCE_INDEX, String(at)));
  }
}

/**
 * Makes the page's insertions in the source order. Frameworks put a row before the one that follows it in their own
 * order, which only the records tell. Which nodes there are is taken from the DOM.
 */
function replay(parent: Element, nodes: Node[], records: MutationRecord[]): Node[] {
  // A ring, in which `null` stands for both ends.
  const next = new Map<Node | null, Node | null>([[null, null]]);
  const previous = new Map(next);
  const link = (first: Node | null = null, second: Node | null = null): void => {
    next.set(first, second);
    previous.set(second, first);
  };
  const insert = (node: Node, before: Node | null = null): void => {
    if (node === before) return;
    if (next.has(node)) link(previous.get(node), next.get(node));
    const anchor = next.has(before) ? before : null;
    link(previous.get(anchor), node);
    link(node, anchor);
  };

  for (const node of nodes) insert(node);
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    const replaced = [...removedNodes].find((node) => node.parentNode !== parent);
    for (const node of addedNodes) {
      const follows = !isMarker(previousSibling) && isAddedDetail(node) && node.previousElementSibling;
      insert(node, follows ? next.get(follows) : (replaced ?? nextSibling));
    }
  }
  const result: Node[] = [];
  for (let node = next.get(null); node; node = next.get(node))
    if (node.parentNode === parent) result.push(node);
  return result;
}

// Script puts details after their row. React alone puts them before the next row of its own order.
function isAddedDetail(node: Node): node is Row {
  const byReact = Object.keys(node).some((key) => key.startsWith('__reactFiber'));
  return node.nodeName === 'TR' && !byReact && looksLikeDetail(node as Row);
}

/** Whether a node is a comment or empty text, with which frameworks mark what they rendered. */
export function isMarker(node: Node | null | undefined): boolean {
  return !!node && (node.nodeType === node.COMMENT_NODE || node.nodeValue === '');
}

export function isElement(node: Node): node is Element {
  return node.nodeType === 1;
}
