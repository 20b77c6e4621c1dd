/** Whether two lists have the same items in the same order. */
export function isSame(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one === other || (one.length === other.length && one.every((item, index) => item === other[index]));
}

/** The items of a list that are not among the others. */
export function without<Item>(list: readonly Item[], others: readonly Item[]): Item[] {
  const excluded = new Set(others);
  return list.filter((item) => !excluded.has(item));
}
