// A morph without ids pairs elements by their place, so an element may come out of it as another item. Then an item is
// known by what it says.

import type { Patches } from 'hasa';
import type { Semantics } from '../roles.js';
import { textOf, valueOf } from './item-state.js';

export interface ItemKey {
  readonly text: string;
  /** What must stay the same for it to be the same item with a new text. One with a value or an id has none. */
  readonly stem: string | undefined;
}

export function keyOf(page: Patches, item: Element, { itemRole }: Semantics): ItemKey {
  const link = item.getAttribute('href');
  const exact = valueOf(item) ?? page.authored(item, 'aria-controls') ?? (link === '#' ? null : link);
  const text = exact ?? (textOf(item) || (item.getAttribute('src') ?? ''));
  if (exact !== null || page.authored(item, 'id')) return { text, stem: undefined };
  // An option's text is its value, so only a count in it may change.
  return { text, stem: itemRole === 'option' ? text.replaceAll(/\P{L}/gu, '') || undefined : '' };
}

/**
 * For each old item, the new one that stands for it: the one with its key, or else one with a new text in its place,
 * unless all the items are new. Items with the same key are paired in order.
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
  if (!pairs.size || before.size !== after.size) return pairs;

  const taken = new Set(pairs.values());
  const places = [...after];
  for (const [index, [item, { stem }]] of [...before].entries()) {
    const [successor, key] = places[index]!;
    const isRenamed = stem !== undefined && stem === key.stem;
    if (isRenamed && !pairs.has(item) && !taken.has(successor)) pairs.set(item, successor);
  }
  return pairs;
}
