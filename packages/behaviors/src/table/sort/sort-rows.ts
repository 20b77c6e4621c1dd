import { type Block, difference } from '../model/block.js';
import type { ColumnValues } from '../model/columns.js';
import type { SortDirection } from './order.js';

export interface Criterion {
  readonly values: ColumnValues;
  readonly direction: SortDirection;
}

/** Sorts records, each within its group. Ties keep their source order. */
export function sortRecords(records: readonly Block[], criteria: readonly Criterion[]): Block[] {
  const ranks = criteria.map(({ values, direction }) =>
    values.format.rank(
      records.map((block) => values.keyOf(block)),
      direction,
    ),
  );
  const groups = new Int32Array(records.length);
  const indexes = new Int32Array(records.length);
  for (let at = 1; at < records.length; at++) {
    indexes[at] = at;
    groups[at] = records[at]!.group === records[at - 1]!.group ? groups[at - 1]! : at;
  }
  if (groups.at(-1)) ranks.unshift(groups);
  const order = ranks.reduceRight(sortByRank, indexes);
  return records.map((_, at) => records[order[at]!]!);
}

/** Gives what `sortRecords` would, from its result for earlier records. Only those that are new are compared. */
export function resortRecords(
  sorted: readonly Block[],
  before: readonly Block[],
  records: readonly Block[],
  criteria: readonly Criterion[],
): Block[] {
  const { left, entered } = difference(before, records);
  if (left.length + entered.length > MAX_INSERTIONS) return sortRecords(records, criteria);
  const compare = (a: Block, b: Block): number => {
    let result = a.group - b.group;
    for (const { values, direction } of criteria)
      result ||= values.format.compare(values.keyOf(a), values.keyOf(b), direction);
    return result || a.position - b.position;
  };
  const result = sorted.slice();
  for (const block of left) result.splice(result.indexOf(block), 1);
  for (const block of entered) {
    let low = 0;
    for (let high = result.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(result[middle]!, block) < 0) low = middle + 1;
      else high = middle;
    }
    result.splice(low, 0, block);
  }
  return result;
}

/** With more changes than this, sorting anew is quicker. */
const MAX_INSERTIONS = 500;

/** Puts sorted records in each other's places among all, and leaves the others in theirs. */
export function mergeInto(
  all: readonly Block[],
  records: readonly Block[],
  sorted: readonly Block[],
): readonly Block[] {
  let next = 0;
  return all === records ? sorted : all.map((block) => (block === records[next] ? sorted[next++]! : block));
}

/** A counting sort of indexes, which keeps ties in their order. No rank is over three times their number. */
function sortByRank(order: Int32Array, ranks: Int32Array): Int32Array {
  const starts = new Int32Array(3 * order.length + 2);
  for (let at = 0; at < order.length; at++) starts[ranks[at]! + 1]!++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank]! += starts[rank - 1]!;
  const sorted = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[starts[ranks[order[at]!]!]!++] = order[at]!;
  return sorted;
}
