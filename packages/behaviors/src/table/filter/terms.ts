import { countBelow } from '../values/count-below.js';
import { dateFields } from '../values/date-fields.js';
import { dateParts } from '../values/date-parts.js';
import { dateHabits } from '../values/date-words.js';
import { leadOf } from '../values/plain.js';

/** Where something was found: its start, and the place after its end. */
export type Span = readonly [number, number];

/** Gives the first places, up to a limit, where folded text has what a part of a query asks for. */
export type Term = (text: string, limit: number) => readonly Span[];

const NOWHERE: readonly Span[] = [];

/** A mark between groups of digits, Indian groups of two included. */
const GROUP_MARK = /(?<=\d)(?:[,.' ٬](?=\d{3}(?!\d))|,(?=\d\d,\d))/g;

/** A longer cell is not searched for dates. */
const MAX_DATE_LENGTH = 120;

/** Exactly this text. The tab between two cells counts as a space. */
export function literal(wanted: string): Term {
  const isPhrase = wanted.includes(' ');
  return (text, limit) => spansOf(wanted, isPhrase ? text.replaceAll('\t', ' ') : text, limit);
}

/** A number, from its first digit, whatever marks group its digits. */
export function ungrouped(word: string): Term {
  const wanted = word.replace(GROUP_MARK, (mark) => (mark === '.' ? mark : ''));
  return (text, limit) => {
    const bare = text.replace(GROUP_MARK, '');
    const spans = spansOf(wanted, bare, Infinity).filter(([start]) => !/\d/.test(bare[start - 1] ?? ''));
    if (!spans.length) return NOWHERE;
    const marks = Array.from(text.matchAll(GROUP_MARK), ({ index }, count) => index - count);
    const restore = (at: number): number => at + countBelow(marks, at + 1);
    return spans.slice(0, limit).map(([start, end]) => [restore(start), restore(end - 1) + 1]);
  };
}

/** A cell's date, in any form, whose ISO form starts with a word such as `2013-05`. */
export function isoDate(word: string, lang: string): Term {
  const year = word.slice(2, 4);
  return (text, limit) => {
    if (!text.includes(year)) return NOWHERE;
    const spans: Span[] = [];
    let start = 0;
    for (const cell of text.split('\t')) {
      const isCandidate = cell.length <= MAX_DATE_LENGTH && cell.includes(year);
      const found = isCandidate ? firstDateIn(cell, lang) : undefined;
      if (found?.iso.startsWith(word) && spans.length < limit)
        spans.push([start + found.at, start + cell.length]);
      start += cell.length + 1;
    }
    return spans;
  };
}

/** Any one of some terms. */
export function anyOf(terms: Term[]): Term {
  return (text, limit) => {
    let spans = NOWHERE;
    for (const term of terms) {
      const found = term(text, limit - spans.length);
      if (found.length)
        spans = [...spans, ...found.filter(([start]) => !spans.some(([from]) => from === start))];
      if (spans.length >= limit) break;
    }
    return spans;
  };
}

/** All of some terms, in any order. */
export function allOf(terms: Term[]): Term {
  return (text, limit) =>
    terms.every((term) => term(text, 1).length)
      ? terms.flatMap((term) => term(text, limit)).slice(0, limit)
      : NOWHERE;
}

function spansOf(wanted: string, text: string, limit: number): readonly Span[] {
  let at = text.indexOf(wanted);
  if (at < 0) return NOWHERE;
  const spans: Span[] = [];
  for (; at >= 0; at = spans.length < limit ? text.indexOf(wanted, at + wanted.length) : -1) {
    spans.push([at, at + wanted.length]);
  }
  return spans;
}

function firstDateIn(cell: string, lang: string): { at: number; iso: string } | undefined {
  for (const { index: at } of cell.matchAll(/\S+/g)) {
    const text = leadOf(cell.slice(at));
    const fields = dateFields(text, lang);
    if (!fields.hasWords && !/^\W*\d+[./-] ?\d\d?[./-] ?\d/.test(text)) continue;
    for (const order of dateHabits(lang).orders) {
      const { year, month, day } = dateParts(fields, order, lang) ?? {};
      if (year && month)
        return {
          at,
          iso: [year, month, day].flatMap((part) => (part ? String(part).padStart(2, '0') : [])).join('-'),
        };
    }
  }
  return undefined;
}
