const indexes = new WeakMap<readonly Element[], Map<Element, number>>();

/** `indexOf` for a list's `items`, which are never changed in place, with no walk through them. */
export function indexIn(items: readonly Element[], item: Element | null): number {
  if (!indexes.has(items)) indexes.set(items, new Map(items.map((each, index) => [each, index])));
  return indexes.get(items)!.get(item!) ?? -1;
}
