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
