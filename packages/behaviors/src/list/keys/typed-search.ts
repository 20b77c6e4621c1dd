import { foldText } from '../../shared/fold-text.js';

/** What to look for, and from which index. The search goes round. */
export interface Search {
  readonly prefix: string;
  readonly start: number;
}

/**
 * The search that typed keys make. One key, or the same key again, goes to the next item after the `current` one
 * that starts with it. A longer search stays on the current item for as long as that fits.
 */
export function searchFor(keys: readonly string[], current: number): Search {
  const first = foldText(keys[0] ?? '');
  const cycles = keys.every((key) => foldText(key) === first);
  return { prefix: cycles ? first : keys.join(''), start: cycles ? current + 1 : Math.max(current, 0) };
}

/** Text as searches compare it. */
export function normalize(text: string): string {
  return foldText(text).replace(/\s+/g, ' ').trimStart();
}
