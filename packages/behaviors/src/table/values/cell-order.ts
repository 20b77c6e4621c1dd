import { countBelow } from './count-below.js';
import type { CellKey, Key } from './kind.js';

export type Direction = 'ascending' | 'descending';

/** The order of a column's keys. In both directions, cells of its type come first, then other text, then blanks. */
export interface CellOrder {
  /** Gives 0 for a tie. */
  compare(a: CellKey, b: CellKey, direction: Direction): number;
  /** A place for each key, in the order of `compare`, but several times as quick. Ties share a place. */
  rank(keys: readonly CellKey[], direction: Direction): Int32Array;
  /** Compares two values of the column's type, in ascending order. */
  compareValues(this: void, a: Key, b: Key): number;
}

/** `strings` says how keys that are strings compare: as text of the language, or by their code units. */
export function cellOrder(lang: string, strings: 'text' | 'code units'): CellOrder {
  let collator: Intl.Collator | undefined;
  const collate = (a: string, b: string): number =>
    a === b ? 0 : (collator ??= new Intl.Collator(lang, { numeric: true })).compare(a, b);

  const compareValues = (a: Key, b: Key): number => {
    const [isText, isOtherText] = [typeof a === 'string', typeof b === 'string'];
    // An author's type may give both, and then numbers come first.
    if (isText !== isOtherText) return isText ? 1 : -1;
    return isText && strings === 'text' ? collate(a as string, b as string) : a < b ? -1 : a > b ? 1 : 0;
  };
  const compareAlike = (a: CellKey, b: CellKey): number =>
    (a.key === undefined ? 0 : compareValues(a.key, b.key!)) || collate(a.text ?? '', b.text ?? '');

  return {
    compareValues,
    compare: (a, b, direction) =>
      groupOf(a) - groupOf(b) || (direction === 'ascending' ? compareAlike(a, b) : compareAlike(b, a)),

    rank(keys, direction) {
      const size = keys.length;
      const values = keys.filter(({ key }) => key !== undefined);
      const texts = keys.filter((each) => groupOf(each) === 1).map(({ text }) => text!);
      // The order of code units is nearly right, and leaves the collator less to do.
      // oxlint-disable-next-line typescript/require-array-sort-compare -- the second sort decides
      const textPlaces = placesAmong([...new Set(texts)].sort(), collate);
      // Sorts with no callback are several times as quick.
      const numbers =
        values.every(({ key, text }) => typeof key === 'number' && !text) &&
        new Float64Array(values.map(({ key }) => key as number)).sort();
      const valuePlaces = placesAmong(numbers ? [] : values, compareAlike);

      const ranks = new Int32Array(size);
      keys.forEach((each, at) => {
        const group = groupOf(each);
        let place = 0;
        if (group === 1) place = textPlaces.get(each.text!)!;
        else if (!group) place = numbers ? countBelow(numbers, each.key as number) : valuePlaces.get(each)!;
        ranks[at] = group * size + (direction === 'ascending' || group === 2 ? place : size - 1 - place);
      });
      return ranks;
    },
  };
}

/** 0 for a value of the column's type, 1 for other text, and 2 for a blank. */
function groupOf({ key, text }: CellKey): number {
  return key !== undefined ? 0 : text !== undefined ? 1 : 2;
}

function placesAmong<Item>(items: Item[], compare: (a: Item, b: Item) => number): Map<Item, number> {
  const places = new Map<Item, number>();
  let place = 0;
  items
    .sort(compare)
    .forEach((item, at) => places.set(item, at && compare(items[at - 1]!, item) ? ++place : place));
  return places;
}
