import { arrange } from '../model/arrange.js';
import type { Block, Section } from '../model/body.js';
import type { SourceOrder } from '../model/source-order.js';
import { nodeFinder } from './markers.js';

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
  isStyled: boolean,
): void {
  const groups = groupsOf(sections, blocks);
  const order = [groups, ...ranks].reduceRight(
    sortByRank,
    groups.map((_, at) => at),
  );
  let next = 0;
  for (const { parent, blocks: all } of sections) {
    const children = source.hold(parent);
    const nodesOf = finders.get(all) ?? nodeFinder(all, children);
    finders.set(all, nodesOf);
    const nodes: Node[] = [];
    const add = (node: Node): number => nodes.push(node);
    all.forEach((block) => nodesOf(block === blocks[next] ? blocks[order[next++]!]! : block).forEach(add));
    arrange(parent, nodes, isStyled);
  }
}

/** For each of `blocks`, the index of the first in its group. Sections and headings start groups. */
function groupsOf(sections: Section[], blocks: Block[]): Int32Array {
  const groups = new Int32Array(blocks.length);
  let next = 0;
  for (const section of sections) {
    let first = next;
    section.blocks.forEach((block) => {
      if (block.role === 'heading') first = next;
      else if (block === blocks[next]) groups[next++] = first;
    });
  }
  return groups;
}

/** A counting sort of indexes, which keeps ties in their order. No rank is over twice their number. */
function sortByRank(order: Int32Array, ranks: Int32Array): Int32Array {
  const starts = new Int32Array(2 * order.length + 2);
  for (let at = 0; at < order.length; at++) starts[ranks[at]! + 1]!++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank]! += starts[rank - 1]!;
  const sorted = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[starts[ranks[order[at]!]!]!++] = order[at]!;
  return sorted;
}
