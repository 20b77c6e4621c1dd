/** As in `aria-sort`. */
export type SortDirection = 'ascending' | 'descending';

/** One key of a table's order. */
export interface SortKey {
  /** The column's index, from 0. */
  readonly column: number;
  /** The header's `data-column`, or its text. */
  readonly name: string;
  readonly direction: SortDirection;
}

/** An order with a column set to a direction, or taken out. With `add`, the other keys stay. */
export function withKey(
  order: readonly SortKey[],
  { index, name }: { index: number; name: string },
  direction: SortDirection | undefined,
  { add }: { add: boolean },
): SortKey[] {
  const keys = add ? [...order] : [];
  const at = keys.findIndex(({ column }) => column === index);
  keys.splice(at < 0 ? keys.length : at, 1, ...(direction ? [{ column: index, name, direction }] : []));
  return keys;
}

/** What a click on a column's header leads to: ascending, descending, and then source order. */
export function nextDirection(order: readonly SortKey[], index: number): SortDirection | undefined {
  const now = order.find(({ column }) => column === index)?.direction;
  return now ? (now === 'ascending' ? 'descending' : undefined) : 'ascending';
}

/** Reads `Country, Population descending`. */
export function parseOrder(text: string): { name: string; direction: SortDirection }[] {
  return text
    .split(',')
    .filter((key) => key.trim())
    .map((key) => ({
      name: key
        .trim()
        .replace(/\s(a|de)sc(ending)?$/i, '')
        .trim(),
      direction: /\sdesc(ending)?$/i.test(key.trim()) ? 'descending' : 'ascending',
    }));
}

/** Writes what `parseOrder` reads. A name that it would misread gives way to the column's index. */
export function formatOrder(
  keys: readonly { index: number | undefined; name: string; direction: SortDirection }[],
): string {
  return keys
    .map(({ index, name, direction }) => {
      const isSafe = index === undefined || parseOrder(name)[0]?.name === name;
      return `${isSafe ? name : index}${direction === 'descending' ? ' descending' : ''}`;
    })
    .join(', ');
}
