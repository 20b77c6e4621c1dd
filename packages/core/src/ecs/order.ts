import { BehaviorError } from '../runtime/base/errors.js';

/** Something that asks for a place among others, which it gives as objects or by name. */
export interface Ordered {
  readonly name: string | undefined;
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
}

/** Keeps the given order, except that each item is preceded by those that must come first. Throws on a cycle. */
export function sortSystems<Item extends Ordered>(items: readonly Item[]): Item[] {
  const sorted = new Set<Item>();
  const place = (item: Item, path: Item[]): void => {
    if (sorted.has(item)) return;
    if (path.includes(item)) {
      const cycle = [...path.slice(path.indexOf(item)), item].reverse();
      const names = cycle.map(({ name }) => name ?? '(unnamed)').join(' → ');
      const problem = `Systems must each run before the next: ${names}. Drop a "before" or an "after".`;
      throw new BehaviorError('system-cycle', problem);
    }
    for (const other of items) {
      if (mentions(item.after, other) || mentions(other.before, item)) place(other, [...path, item]);
    }
    sorted.add(item);
  };
  for (const item of items) place(item, []);
  return [...sorted];
}

function mentions(list: readonly unknown[], item: Ordered): boolean {
  return list.includes(item) || (item.name !== undefined && list.includes(item.name));
}
