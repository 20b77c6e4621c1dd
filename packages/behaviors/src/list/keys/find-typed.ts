import { foldText } from '../../shared/fold-text.js';

/**
 * The item that typed keys lead to. One key, or the same key again, goes to the next item after the `current` one
 * that starts with it. A longer search stays on the current item for as long as that fits.
 */
export function findTyped<Item>(
  keys: readonly string[],
  items: readonly Item[],
  current: Item | null,
  labelOf: (item: Item) => string,
): Item | undefined {
  const first = foldText(keys[0] ?? '');
  const cycles = keys.every((key) => foldText(key) === first);
  const prefix = normalize(cycles ? first : keys.join(''));
  const index = items.indexOf(current as Item);
  const start = cycles ? index + 1 : Math.max(index, 0);
  const ordered = prefix ? [...items.slice(start), ...items.slice(0, start)] : [];
  return ordered.find((item) => normalize(labelOf(item)).startsWith(prefix));
}

function normalize(text: string): string {
  return foldText(text).replace(/\s+/g, ' ').trimStart();
}
