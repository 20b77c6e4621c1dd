import { BehaviorError } from '../../runtime/base/errors.js';
import { watchers } from './prop-group.js';
import type { PropChanges } from './types.js';

/**
 * Calls a watcher once for each batch of changes that has one of the names. Returns the function that stops it.
 *
 * @example
 * watchProps(this.props, ['min', 'max'], () => this.clamp());
 */
export function watchProps<Values extends object, Name extends keyof Values & string>(
  values: Values,
  names: Name | readonly Name[],
  watcher: (changes: PropChanges<Pick<Values, Name>>) => unknown,
): () => void {
  const watched = [names].flat() as string[];
  for (const name of watched) {
    if (Object.getOwnPropertyDescriptor(Object(values), name)?.set) continue;
    throw new BehaviorError(
      'unknown-prop',
      `"${name}" is no prop. Pass what props() gave, and one of its names.`,
    );
  }
  const filtered = (changes: PropChanges): unknown => {
    const own = Object.entries(changes).filter(([name]) => watched.includes(name));
    return own.length && watcher(Object.fromEntries(own) as PropChanges<Pick<Values, Name>>);
  };
  const all = watchers.get(values) ?? new Set();
  watchers.set(values, all.add(filtered));
  return () => void all.delete(filtered);
}
