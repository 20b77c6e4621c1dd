import { BehaviorError } from 'hasa';
import { date } from './date.js';
import { duration } from './duration.js';
import { ip } from './ip.js';
import type { Kind } from './kind.js';
import { number } from './number.js';
import { version } from './version.js';

/**
 * Turns a cell's value into what it sorts by. Strings compare as text in the column's language.
 * Nothing, or `NaN`, puts the cell after those that have a value.
 */
export type ColumnParser = (text: string, lang: string) => number | bigint | string | null | undefined;

/** Of those that read equally many cells of a column, the last wins. */
export const KINDS: Record<string, Kind> = { version, number, ip, duration, date };

export const parsers = new Map<string, ColumnParser>();

/**
 * Adds a type that a header can name in `data-sort-type`. It serves both sorting and range filters.
 *
 * @example
 * defineColumnType('size', (text) => ['S', 'M', 'L'].indexOf(text) + 1 || undefined);
 */
export function defineColumnType(name: string, parse: ColumnParser): void {
  if (typeof parse !== 'function' || !name || isBuiltIn(name)) {
    throw new BehaviorError(
      'invalid-type',
      `The column type "${name}" needs a name of its own and a function.`,
    );
  }
  parsers.set(name, parse);
}

export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(KINDS, name) || name === 'text' || name === 'none';
}
