import { foldText } from '../../shared/fold-text.js';
import type { Key } from '../values/kind.js';

/** The folded words of a search. */
export function wordsIn(query: string): string[] {
  return [...new Set(foldText(query).match(/\S+/g))];
}

/** Whether folded text has every word, in any order. */
export function hasAll(text: string, words: string[]): boolean {
  return words.every((word) => text.includes(word));
}

const COMPARISON = /^([<>]=?|[=≤≥])\s*(.*)$/;

/** Whether a column filter has the form of `>100` or `10..20`. */
export function isCondition(query: string): boolean {
  return COMPARISON.test(query) || query.includes('..');
}

/**
 * The test that `>100`, `<=5`, `=3` or `10..20` stands for, or nothing if `read` cannot read a bound.
 * A bound that is yet to be typed lets every value pass.
 */
export function parseCondition(
  query: string,
  read: (text: string, end: boolean) => Key | undefined,
  compare: (a: Key, b: Key) => number,
): ((key: Key) => boolean) | undefined {
  const [, operator = '', operand] = COMPARISON.exec(query) ?? [];
  const [from, to] = operator
    ? [/[<≤]/.test(operator) ? '' : operand, /[>≥]/.test(operator) ? '' : operand]
    : query.split('..').map((bound) => bound.trim());
  // "After a day" starts at its end, and "up to a day" includes all of it.
  const strict = operator === '<' || operator === '>';
  const low = from ? read(from, strict) : null;
  const high = to ? read(to, !strict) : null;
  if (low === undefined || high === undefined) return undefined;
  const isOrdered = (a: Key | null, b: Key | null): boolean =>
    a === null || b === null || (strict ? compare(a, b) < 0 : compare(a, b) <= 0);
  return (key) => isOrdered(low, key) && isOrdered(key, high);
}
