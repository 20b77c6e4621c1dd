// A morph without ids pairs elements by their place, so an element may come out of it as another item. Then an item is
// known by what it says.

import type { Patches } from 'hasa';
import { textOf, valueOf } from './item-state.js';

export interface ItemKey {
  readonly text: string;
  /** It is a value or an address. A text may change while the item stays the same, and these may not. */
  readonly isExact: boolean;
}

export function keyOf(page: Patches, item: Element): ItemKey {
  const link = item.getAttribute('href');
  const exact = valueOf(item) ?? page.authored(item, 'aria-controls') ?? (link === '#' ? null : link);
  return { text: exact ?? (textOf(item) || (item.getAttribute('src') ?? '')), isExact: exact !== null };
}

/**
 * For each old item, the new one that stands for it: the one with its key, or else one with a new text in its place.
 * Items with the same key are paired in order.
 */
export function pairItems<Item>(before: Map<Item, ItemKey>, after: Map<Item, ItemKey>): Map<Item, Item> {
  const waiting = new Map<string, Item[]>();
  for (const [item, { text }] of [...after].toReversed()) {
    if (!waiting.get(text)?.push(item)) waiting.set(text, [item]);
  }
  const pairs = new Map<Item, Item>();
  for (const [item, { text }] of before) {
    const successor = waiting.get(text)?.pop();
    if (successor !== undefined) pairs.set(item, successor);
  }
  const taken = new Set(pairs.values());
  const places = before.size === after.size ? [...after.keys()] : [];
  for (const [index, [item, { isExact }]] of [...before].entries()) {
    const successor = places[index];
    if (successor !== undefined && !isExact && !pairs.has(item) && !taken.has(successor))
      pairs.set(item, successor);
  }
  return pairs;
}
