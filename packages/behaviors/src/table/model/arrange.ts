import { longestRise } from './longest-rise.js';

/**
 * Puts some of a parent's children in an order, with the fewest moves. None leaves the stretch that is out of order,
 * so they stay between any anchors that a framework has around them.
 */
export function arrange(parent: Element, nodes: readonly Node[]): void {
  const wanted = new Map<Node, number>();
  nodes.forEach((node, at) => wanted.set(node, at));
  const current: number[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const at = wanted.get(node);
    if (at !== undefined) current.push(at);
  }
  const last = current.findLastIndex((at, place) => at !== place);
  if (last < 0) return;

  const stays = new Uint8Array(nodes.length);
  longestRise(current).forEach((flag, place) => (stays[current[place]!] = flag));
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
  const canMove = !!parent.moveBefore && parent.isConnected;
  let before: Node | null = nodes[current[last]!]!.nextSibling;
  for (let at = last; at >= 0; at--) {
    const node = nodes[at]!;
    if (!stays[at]) {
      // `moveBefore` keeps focus, frames, popovers and animations as they are.
      if (canMove) parent.moveBefore(node, before);
      else parent.insertBefore(node, before);
    }
    before = node;
  }
  if (focused && parent.contains(focused) && !focused.matches(':focus'))
    focused.focus({ preventScroll: true });
}
