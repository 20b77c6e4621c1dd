import type { Key, Value } from './kind.js';
import type { Reading } from './read-column.js';

type Compare<Item> = (a: Item, b: Item) => number;

/** Compares two keys of a column. */
export function comparer({ collated }: Reading, lang: string): Compare<Key> {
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
  /** Ranks the cells that have an item, from `first` on. `rough` is a quicker order that is nearly right. */
  const place = <Item>(
    items: (Item | undefined)[],
    first: number,
    compare: Compare<Item>,
    rough?: Compare<Item>,
  ): void => {
    const distinct = [...new Set(items)].filter((item) => item !== undefined);
    if (rough) distinct.sort(rough);
    distinct.sort(compare);
    const places = new Map<Item | undefined, number>();
    let next = 0;
    distinct.forEach((item, at) => places.set(item, at && compare(distinct[at - 1]!, item) ? ++next : next));
    items.forEach((item, at) => {
      if (item === undefined) return;
      const own = places.get(item)!;
      ascending[at] = first + own;
      descending[at] = first + next - own;
    });
  };
  const typed = keys.map((key) => key ?? undefined);
  place(typed, 0, comparer(reading, lang));
  if (keys.includes(undefined)) {
    const texts = keys.map((key, at) => (key === undefined ? values[at]!.text : undefined));
    // Engines have a fast path for collation without `numeric`.
    place(texts, size, new Intl.Collator(lang, { numeric: true }).compare, new Intl.Collator(lang).compare);
  }
  return { ascending, descending };
}
