import type { Direction } from './cell-order.js';
import type { Key, Value } from './kind.js';
import type { Reading } from './read-column.js';

/** Compares two keys of a column. */
export function comparer({ format }: Reading, _lang: string): (a: Key, b: Key) => number {
  return format.compareValues;
}

/** Each cell's place in ascending and in descending order. */
export function rank(
  _values: readonly Value[],
  { format, cellKeys }: Reading,
  _lang: string,
): Record<Direction, Int32Array> {
  return { ascending: format.rank(cellKeys, 'ascending'), descending: format.rank(cellKeys, 'descending') };
}
