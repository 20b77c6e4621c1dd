import { type ColumnParser, KINDS } from './column-types.js';
import type { Context, Key, Reader, Value } from './kind.js';
import { number } from './number.js';
import { plain } from './plain.js';

const BLANK = /^(?:[\s\p{Pd}\p{DI}−?.…_]*|#?n\/a|n\.a\.|null|undefined|nan|tb[acd])$/iu;

/** Blank, or a number that every language reads alike. Three decimals could be a group. */
const BARE_NUMBER = /^(?:-?\d{1,15}(?:\.(?:\d\d?|\d{4,}))?)?$/;

const DIGIT = /[\p{Nd}∞]/u;

/** These are placeholders among numbers, but may be names among text. */
const NO_NUMBER = /^(?:na|nil|none|unknown)$/i;

/** A column whose type is settled. */
export interface Reading {
  /** For each cell: its key, `null` for a blank, or nothing for text. */
  readonly keys: readonly (Key | null | undefined)[];
  /** Reads other text as the cells were read. A text column has none. */
  readonly read?: (text: string, end: boolean) => Key | undefined;
  /** Keys that are strings compare as text. */
  readonly collated?: boolean;
  /** What only the language could decide. */
  readonly doubt?: string | undefined;
}

/** Decides a column's type from all its values, unless it has one, and reads them. */
export function readColumn(values: readonly Value[], lang: string, type?: string | ColumnParser): Reading {
  // The commonest kind needs no folding and no vote.
  if (!type && values.some(({ text }) => text) && values.every(({ text }) => BARE_NUMBER.test(text))) {
    const read: Reading['read'] = (text) => number([], { lang, named: false })({ text: plain(text) });
    return { keys: values.map(({ text }) => (text ? Number(text) : null)), read };
  }

  const asText = values.map(({ text }) => (BLANK.test(text) ? null : undefined));
  if (typeof type === 'function') {
    const read = (text: string): Key | undefined => {
      const key = type(text, lang) ?? undefined;
      return Number.isNaN(key) ? undefined : key;
    };
    return {
      keys: values.map(({ text }, at) => (text ? (read(text) ?? asText[at]) : null)),
      read,
      collated: true,
    };
  }

  let best: Reading = { keys: asText };
  if (type === 'text' || !(type || mayHaveType(values, asText))) return best;

  const cells = values.map(({ text, machine }, at) =>
    asText[at] === null || NO_NUMBER.test(text) ? null : { text: plain(text), machine: !!machine },
  );
  const filled = cells.filter((cell) => !!cell);
  let fewest = type ? Infinity : filled.length / 2;
  for (const kind of type ? [KINDS[type]!] : Object.values(KINDS)) {
    const context: Context = { lang, named: !!type };
    const read = kind(filled, context);
    const [keys, misses] = readAll(cells, read, fewest);
    if (misses > fewest || (misses && !type && new Set(keys.filter(isKey)).size <= misses)) continue;
    fewest = misses;
    best = { keys, read: (text, end) => read({ text: plain(text) }, end), doubt: context.doubt };
  }
  return best;
}

/** Every kind has digits, so most text columns are told at a glance. */
function mayHaveType(values: readonly Value[], asText: unknown[]): boolean {
  const isNumeric = values.map(({ text }) => DIGIT.test(text));
  const numbers = isNumeric.filter(Boolean).length;
  const words = new Set<string>();
  for (let at = 0; at < values.length && words.size < numbers; at++) {
    const { text } = values[at]!;
    if (!isNumeric[at] && asText[at] !== null && !NO_NUMBER.test(text)) words.add(text);
  }
  return numbers > words.size;
}

/** The keys, and how many different texts have none: a repeated "pending" counts once. Stops past `limit`. */
function readAll(cells: (Value | null)[], read: Reader, limit: number): [Reading['keys'], number] {
  const keys: (Key | null | undefined)[] = [];
  const missed = new Set<string>();
  for (const cell of cells) {
    const key = cell && read(cell);
    if (key === undefined && missed.add(cell!.text).size > limit) break;
    keys.push(key);
  }
  return [keys, missed.size];
}

export function isKey(key: Key | null | undefined): key is Key {
  return key != null;
}
