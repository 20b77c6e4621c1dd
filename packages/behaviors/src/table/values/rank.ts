import type { Key, Value } from './kind.js';
import type { Reading } from './read-column.js';

/** Compares two keys of a column. */
export function comparer({ collated }: Reading, lang: string): (a: Key, b: Key) => number {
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
  const place = <Item>(
    items: (Item | undefined)[],
    compare: (a: Item, b: Item) => number,
    first: number,
  ): void => {
    const distinct = [...new Set(items)].filter((item) => item !== undefined).sort(compare);
    const places = new Map<Item | undefined, number>();
    let next = 0;
    distinct.forEach((item, at) => places.set(item, at && compare(distinct[at - 1]!, item) ? ++next : next));
    items.forEach((item, at) => {
      if (item === undefined) return;
      ascending[at] = first + places.get(item)!;
      descending[at] = first + next - places.get(item)!;
    });
  };
  place(
    keys.map((key) => key ?? undefined),
    comparer(reading, lang),
    0,
  );
  place(
    keys.map((key, at) => (key === undefined ? values[at]!.text : undefined)),
    new Intl.Collator(lang, { numeric: true }).compare,
    size,
  );
  return { ascending, descending };
}
