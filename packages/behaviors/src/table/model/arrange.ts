import { moveQuietly, notableIn } from '#quiet-moves';
import { longestRise } from './longest-rise.js';
import { dropReplays, gainsByReinsertion } from './reinsertion.js';

/** Finding the quiet children takes a look at them all, which pays if this share of them moves. */
const MANY = 0.1;

/** What is known of a parent's content. */
interface Content {
  notable?: Element[];
  /** Some of its children, in the order that they stand in. */
  order?: readonly Node[] | undefined;
}

const contents = new WeakMap<Element, Content>();

/** Call this when anything in a parent may have changed, other than through `arrange`. Give its children if known. */
export function forgetContent(parent: Element, order?: readonly Node[]): void {
  contents.set(parent, { order });
}

/**
 * Puts some of a parent's children in an order, with the fewest moves. None leaves the stretch that is out of order,
 * so they stay between any anchors that a framework has around them. `isStyled` says that they are on the screen.
 */
export function arrange(parent: Element, nodes: readonly Node[], isStyled = false): void {
  const content = contents.get(parent) ?? {};
  const current = presentOrder(parent, nodes, content.order);
  const last = current.findLastIndex((at, place) => at !== place);
  if (last < 0) return;

  const placed = longestRise(current);
  const moves = nodes.length - placed.reduce((sum, flag) => sum + flag);
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
  const canMove = !!parent.moveBefore && parent.isConnected;
  const end = nodes[current[last]!]!.nextSibling;

  /** Puts each node that `mayMove` before the next one that is in its place. */
  const place = (mayMove: (node: Node) => boolean, keepState: boolean): void => {
    for (let at = placed.indexOf(0); at >= 0; at = placed.indexOf(0, at)) {
      const next = placed.indexOf(1, at);
      const stop = next < 0 ? nodes.length : next;
      const before = stop > last ? end : nodes[stop]!;
      for (; at < stop; at++) {
        const node = nodes[at]!;
        if (!mayMove(node)) continue;
        // `moveBefore` keeps focus, frames, popovers and animations as they are.
        if (keepState) parent.moveBefore(node, before);
        else parent.insertBefore(node, before);
        placed[at] = 1;
      }
    }
  };
  let reinsert = false;
  if (moves > nodes.length * MANY) {
    const notable = (content.notable ??= notableIn(parent));
    reinsert = canMove && isStyled && gainsByReinsertion(parent, notable, moves);
    moveQuietly(parent, notable, (isQuiet) => place(isQuiet, canMove && !reinsert));
  }
  // The rest may run script as they move, and so change anything.
  if (placed.includes(0)) forgetContent(parent);
  else content.order = nodes;
  place(() => true, canMove);
  if (reinsert) dropReplays(parent);

  if (focused && parent.contains(focused) && !focused.matches(':focus'))
    focused.focus({ preventScroll: true });
}

/** The indexes of `nodes`, in the order that they stand in. It asks the DOM unless `known` has them all. */
function presentOrder(parent: Element, nodes: readonly Node[], known: readonly Node[] = []): number[] {
  const wanted = new Map<Node, number>();
  nodes.forEach((node, at) => wanted.set(node, at));
  const indexesIn = (children: readonly Node[]): number[] =>
    children.map((node) => wanted.get(node)).filter((at) => at !== undefined);
  const order = indexesIn(known);
  return order.length === nodes.length ? order : indexesIn(childNodes(parent));
}

export function childNodes(parent: Node): Node[] {
  const nodes: Node[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}
