import { countBelow } from './count-below.js';
import type { Key, Value } from './kind.js';
import { isKey, type Reading } from './read-column.js';

type Compare = (a: Key, b: Key) => number;

/** Compares two keys of a column. */
export function comparer({ collated }: Reading, lang: string): Compare {
  const collator = collated && new Intl.Collator(lang, { numeric: true });
  return (a, b) =>
    collator && typeof a === 'string' ? collator.compare(a, String(b)) : a < b ? -1 : a > b ? 1 : 0;
}

/**
 * Each cell's place in ascending and in descending order. Equal cells share a place.
 * In both, cells of the column's type come first, then other text, then blanks.
 */
export function rank(
  values: readonly Value[],
  reading: Reading,
  lang: string,
): Record<'ascending' | 'descending', Int32Array> {
  const { keys } = reading;
  const size = keys.length;
  const ascending = new Int32Array(size).fill(2 * size);
  const descending = ascending.slice();
  /** Ranks the cells that have a key, from `first` on. */
  const place = (items: Reading['keys'], first: number, compare: Compare): void => {
    const placeOf = placesAmong(items.filter(isKey), compare);
    items.forEach((item, at) => {
      if (!isKey(item)) return;
      const own = placeOf(item);
      ascending[at] = first + own;
      descending[at] = first + size - 1 - own;
    });
  };
  if (keys.some(isKey)) place(keys, 0, comparer(reading, lang));
  if (keys.includes(undefined)) {
    const texts = keys.map((key, at) => (key === undefined ? values[at]!.text : undefined));
    place(texts, size, new Intl.Collator(lang, { numeric: true }).compare as Compare);
  }
  return { ascending, descending };
}

/** Gives each of some keys a place that is below their count. Sorts with no callback are several times as quick. */
function placesAmong(keys: Key[], compare: Compare): (key: Key) => number {
  if (keys.every((key) => typeof key === 'number')) {
    const sorted = new Float64Array(keys).sort();
    return (key) => countBelow(sorted, key as number);
  }
  // The order of code units is nearly right, and leaves the comparer less to do.
  // oxlint-disable-next-line typescript/require-array-sort-compare -- the second sort decides
  const sorted = [...new Set(keys)].sort().sort(compare);
  const places = new Map<Key, number>();
  let next = 0;
  sorted.forEach((key, at) => places.set(key, at && compare(sorted[at - 1]!, key) ? ++next : next));
  return (key) => places.get(key)!;
}
