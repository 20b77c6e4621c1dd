import { type CellOrder, cellOrder } from './cell-order.js';
import type { ColumnParser } from './column-types.js';
import type { Bound, CellKey, Context, Key, Kind, PlainValue, Value } from './kind.js';
import { number } from './number.js';
import { leadOf } from './plain.js';

/** How the cells of one column are read and compared. */
export interface ColumnFormat extends CellOrder {
  keyOf(value: Value): CellKey;
  /** Reads the text of a filter as the cells are read. A text column has none. */
  readonly readBound?: (text: string, bound: Bound) => Key | undefined;
  /** In the development build: what only the language could decide. */
  doubt?: string | undefined;
}

/** A longer cell is text. */
export const MAX_LENGTH = 1000;

/** A number that every language reads alike. Three decimals could be a group. */
export const BARE_NUMBER = /^-?\d{1,15}(?:\.(?:\d\d?|\d{4,15}))?$/;

const BLANK = /^[\s\p{Pd}\p{DI}−?.…_]*(?:#?n\/a|n\.a\.|null|undefined|nan|tb[acd])?$/iu;

/** These are placeholders among numbers, but may be names among text. */
const NO_VALUE = /^(?:na|nil|none|unknown)$/i;

/** Double quotation marks anywhere, and other marks that open a title. */
const QUOTES = /["“”„«»「」『』]|^['‘‚‹¿¡]+|['’]$(?<=^['‘].+)/g;

const BLANK_KEY: CellKey = {};

/** Whether text stands for a missing value, in a column that has a type. */
export function isPlaceholder(text: string): boolean {
  return BLANK.test(text) || NO_VALUE.test(text);
}

export function plainValue(source: string, { machine = false }: Pick<Value, 'machine'> = {}): PlainValue {
  return { text: source.length > MAX_LENGTH ? '' : leadOf(source), source, machine };
}

export function textFormat(lang: string): ColumnFormat {
  return { ...cellOrder(lang, 'text'), keyOf: textKey };
}

/** For a type that an author has defined. */
export function customFormat(parse: ColumnParser, lang: string): ColumnFormat {
  const read = (text: string): Key | undefined => {
    const key = parse(text, lang) ?? undefined;
    return Number.isNaN(key) ? undefined : key;
  };
  return {
    ...cellOrder(lang, 'text'),
    readBound: read,
    keyOf(value) {
      const key = value.text ? read(value.text) : undefined;
      return key === undefined ? textKey(value) : { key };
    },
  };
}

export function kindFormat(kind: Kind, settings: unknown, context: Context): ColumnFormat {
  const read = (value: PlainValue, bound?: Bound): CellKey | undefined =>
    kind.read(value, settings, context, bound);
  const takesBareNumbers = kind === number && read(plainValue('1'))?.key === 1;
  return {
    ...cellOrder(context.lang, 'code units'),
    readBound: (text, bound) => read(plainValue(text), bound)?.key,
    keyOf(value) {
      const source = value.main ?? value.text;
      if (takesBareNumbers && BARE_NUMBER.test(source)) return { key: Number(source) };
      return isPlaceholder(source) ? BLANK_KEY : (read(plainValue(source, value)) ?? textKey(value));
    },
  };
}

function textKey({ text, main, hiddenKey }: Value): CellKey {
  const shown = main?.replaceAll('\n', ' ') ?? text;
  if (BLANK.test(shown)) return BLANK_KEY;
  return { text: (hiddenKey ? `${hiddenKey} ${shown}` : shown).replace(QUOTES, '').trim() };
}
