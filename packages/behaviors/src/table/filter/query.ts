import { foldText } from '../../shared/fold-text.js';
import type { ColumnFormat } from '../values/column-format.js';
import type { Bound, CellKey, Key } from '../values/kind.js';
import { allOf, anyOf, isoDate, literal, type Term, ungrouped } from './terms.js';

/** What a search asks for. Every term must be found, so an empty query lets all pass. */
export type Query = readonly Term[];

/** What the filter of one column asks for. */
export interface ColumnFilter {
  /** The part that is text, to be highlighted. */
  readonly query: Query;
  /** `text` gives the cell's search text, and `key` its key in the column's format. Only one is called. */
  test(cell: { text(): string; key(): CellKey }): boolean;
}

/** A phrase in quotes, whose closing quote may be yet to come, or a word. */
const PIECE = /"([^"]*[^"\s])\s?(?:",?(?!\S)|$)|\S+/g;

/** Reads what a user has typed. `lang` is the language of the dates that are searched. */
export function parseQuery(text: string, lang: string): Query {
  const folded = foldText(text).replace(/\s+/g, ' ');
  const pieces = new Map(Array.from(folded.matchAll(PIECE), ([piece, phrase]) => [piece.trim(), phrase]));
  return Array.from(pieces, ([piece, phrase]) =>
    // The quotes may also be part of what the user is looking for.
    phrase ? anyOf([literal(phrase.trim()), allOf(piece.split(' ').map(literal))]) : wordTerm(piece, lang),
  );
}

/** Whether each term is in one of some search texts. */
export function matches(query: Query, texts: readonly string[]): boolean {
  return query.every((term) => texts.some((text) => term(text, 1).length > 0));
}

/** Reads a column's filter. It asks for the column's format only if it is a condition. */
export function parseColumnFilter(text: string, lang: string, format: () => ColumnFormat): ColumnFilter {
  const typed = text.trim().replace(/\s+/g, ' ');
  if (isCondition(typed)) {
    const { readBound, compareValues } = format();
    const passes = readBound && parseCondition(typed, readBound, compareValues);
    if (passes) {
      return {
        query: [],
        test(cell) {
          const { key } = cell.key();
          return key !== undefined && passes(key);
        },
      };
    }
    const whole = typed[0] === '=' && foldText(typed.slice(1).trim());
    if (whole) return { query: [], test: (cell) => cell.text() === whole };
  }
  const query = parseQuery(typed, lang);
  return { query, test: (cell) => matches(query, [cell.text()]) };
}

function wordTerm(word: string, lang: string): Term {
  const terms = [literal(word)];
  // A comma parts words, unless it stands in a number.
  const words = word.split(/(?<!\d),|,(?!\d)/).filter(Boolean);
  if (words.length && words[0] !== word) terms.push(allOf(words.map((each) => wordTerm(each, lang))));
  else if (/^\d{4}-[\d-]*$/.test(word)) terms.push(isoDate(word, lang));
  else if (/\d[,']?\d/.test(word)) terms.push(ungrouped(word));
  return terms.length > 1 ? anyOf(terms) : terms[0]!;
}

const COMPARISON = /^([<>]=?|[=≤≥])\s*(.*)$/;

/** Whether a column filter has the form of `>100` or `10..20`. */
function isCondition(query: string): boolean {
  return COMPARISON.test(query) || query.includes('..');
}

/**
 * The test that `>100`, `<=5`, `=3` or `10..20` stands for, or nothing if `read` cannot read a bound.
 * A bound that is yet to be typed lets every value pass.
 */
function parseCondition(
  query: string,
  read: (text: string, bound: Bound) => Key | undefined,
  compare: (a: Key, b: Key) => number,
): ((key: Key) => boolean) | undefined {
  const [, operator = '', operand] = COMPARISON.exec(query) ?? [];
  const [from, to] = operator
    ? [/[<≤]/.test(operator) ? '' : operand, /[>≥]/.test(operator) ? '' : operand]
    : query.split('..').map((bound) => bound.trim());
  // "After a day" starts at its end, and "up to a day" includes all of it.
  const strict = operator === '<' || operator === '>';
  const low = from ? read(from, strict ? 'end' : 'start') : null;
  const high = to ? read(to, strict ? 'start' : 'end') : null;
  if (low === undefined || high === undefined) return undefined;
  const isOrdered = (a: Key | null, b: Key | null): boolean =>
    a === null || b === null || (strict ? compare(a, b) < 0 : compare(a, b) <= 0);
  return (key) => isOrdered(low, key) && isOrdered(key, high);
}
