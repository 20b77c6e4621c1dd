import { arrange } from '../model/arrange.js';
import type { Block, Section } from '../model/body.js';
import { isElement, isMarker, type SourceOrder } from '../model/source-order.js';

const finders = new WeakMap<Block[], (block: Block) => Node[]>();

/**
 * Sorts the blocks that take part, each within its group, and leaves the others in their places.
 * Each of `ranks` is one key, with a number for each of `blocks`.
 */
export function sortRows(
  sections: Section[],
  blocks: Block[],
  ranks: Int32Array[],
  source: SourceOrder,
): void {
  const compare = ranks.reduceRight<(a: number, b: number) => number>(
    (then, rank) => (a, b) => rank[a]! - rank[b]! || then(a, b),
    () => 0,
  );
  let next = 0;
  for (const { parent, blocks: all } of sections) {
    const sorted = [...all];
    let places: number[] = [];
    const sortGroup = (): void => {
      const indexes = places.map((_, at) => next - places.length + at).sort(compare);
      indexes.forEach((index, at) => (sorted[places[at]!] = blocks[index]!));
      places = [];
    };
    all.forEach((block, place) => {
      if (block.role === 'heading') sortGroup();
      if (block !== blocks[next]) return;
      places.push(place);
      next++;
    });
    sortGroup();

    const children = source.hold(parent);
    const nodesOf = finders.get(all) ?? nodeFinder(all, children);
    finders.set(all, nodesOf);
    const nodes: Node[] = [];
    for (const block of sorted) for (const node of nodesOf(block)) nodes.push(node);
    arrange(parent, nodes);
  }
}

function elementsOf({ wrapper, rows }: Block): Element[] {
  return wrapper ? [wrapper] : rows;
}

/**
 * Gives the nodes that move with a block. Lit, and Vue for an item of several rows, put a marker on both sides of
 * each item, and later remove whatever is between the two. So there the markers move too.
 */
function nodeFinder(blocks: Block[], nodes: Node[]): (block: Block) => Node[] {
  if (!nodes.some(isMarker)) return elementsOf;
  const kept = nodes.filter((node) => isElement(node) || isMarker(node));
  const places = new Map(kept.map((node, at) => [node, at]));
  const startOf = (block: Block): number => places.get(elementsOf(block)[0]!)!;
  const endOf = (block: Block): number => places.get(elementsOf(block).at(-1)!)! + 1;

  const spans = new Map<Block, Node[]>();
  const bracketed = blocks.filter(
    (block) => isMarker(kept[startOf(block) - 1]) && isMarker(kept[endOf(block)]),
  );
  /** How many markers end an item, by its number of rows. A row that is left out has a marker in its place. */
  const trails: number[] = [];
  for (const [at, block] of bracketed.entries()) {
    const size = elementsOf(block).length;
    const end = endOf(block);
    let run = 0;
    while (isMarker(kept[end + run])) run++;
    const following = bracketed[at + 1];
    // One marker of the run starts the next item. After the last item, some belong to the list.
    const isInner = following && startOf(following) === end + run;
    if (isInner && run < 2) return elementsOf;
    const trail = isInner ? (trails[size] = run - 1) : Math.min(trails[size] ?? 1, run);
    spans.set(block, kept.slice(startOf(block) - 1, end + trail));
  }
  return (block) => (trails.length && spans.get(block)) || elementsOf(block);
}
