import type { ColumnFormat } from './column-format.js';
import { ColumnReader } from './column-reader.js';
import type { ColumnParser } from './column-types.js';
import type { CellKey, Key, Value } from './kind.js';

/** A column whose type is settled. */
export interface Reading {
  readonly format: ColumnFormat;
  readonly cellKeys: CellKey[];
  readonly keys: readonly (Key | undefined)[];
  /** Reads other text as the cells were read. A text column has none. */
  readonly read?: ((text: string, end: boolean) => Key | undefined) | undefined;
  /** What only the language could decide. */
  readonly doubt?: string | undefined;
}

/** Decides a column's type from all its values, unless it has one, and reads them. */
export function readColumn(values: readonly Value[], lang: string, type?: string | ColumnParser): Reading {
  const reader = new ColumnReader(lang, type);
  for (const value of values) reader.add(value);
  const { format } = reader;
  const { readBound, doubt } = format;
  const cellKeys = values.map((value) => format.keyOf(value));
  const read = readBound && ((text: string, end: boolean) => readBound(text, end ? 'end' : 'start'));
  return { format, cellKeys, keys: cellKeys.map(({ key }) => key), read, doubt };
}

export function isKey(key: Key | null | undefined): key is Key {
  return key != null;
}
