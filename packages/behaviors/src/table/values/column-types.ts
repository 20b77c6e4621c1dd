import { BehaviorError } from 'hasa';
import { date } from './date.js';
import { duration } from './duration.js';
import { ip } from './ip.js';
import type { Kind } from './kind.js';
import { number } from './number.js';
import { months, romanNumerals, weekdays } from './sequences.js';
import { version } from './version.js';

/**
 * Turns a cell's value into what it sorts by. Strings compare as text in the column's language.
 * Nothing, or `NaN`, puts the cell after those that have a value.
 */
export type ColumnParser = (text: string, lang: string) => number | bigint | string | null | undefined;

/** Of those that fit equally many values of a column, the first wins. */
export const KINDS: readonly Kind[] = [date, duration, ip, number, version, months, weekdays, romanNumerals];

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
  return KINDS.some(({ type }) => type === name) || name === 'text' || name === 'none';
}
