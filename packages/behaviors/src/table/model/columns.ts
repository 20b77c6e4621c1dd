import { DEV, warn } from '#development';
import { isBuiltIn, parsers } from '../values/column-types.js';
import type { Value } from '../values/kind.js';
import { readColumn, type Reading } from '../values/read-column.js';
import type { Column } from './head.js';
import { langOf } from './lang.js';
import type { LiveTable } from './live-table.js';

/** A column's values in some rows, and what they mean. */
export interface ColumnData extends Reading {
  readonly values: readonly Value[];
  readonly lang: string;
  readonly type: unknown;
}

/** Reads columns. It gives the same object for as long as a column's values, type and language stay the same. */
export function columnReader(table: LiveTable): (column: Column, rows: Element[]) => ColumnData {
  const known: ColumnData[] = [];
  return ({ index, cell, label }, rows) => {
    const values = table.valuesIn(index, rows);
    const lang = langOf(cell);
    let name = cell.dataset['sortType'];
    if (name && !isBuiltIn(name) && !parsers.has(name)) {
      table.report(
        'unknown-type',
        `has a column of type "${name}". Call defineColumnType, or use a built-in type.`,
      );
      name = undefined;
    }
    const type = name && name !== 'none' ? (parsers.get(name) ?? name) : undefined;

    const old = known[index];
    const isSame = ({ text, machine }: Value, at: number): boolean =>
      text === old!.values[at]!.text && machine === old!.values[at]!.machine;
    if (
      old?.lang === lang &&
      old.type === type &&
      old.values.length === values.length &&
      (old.values === values || values.every(isSame))
    ) {
      return old;
    }
    const reading = readColumn(values, lang, type);
    if (DEV && reading.doubt) {
      const advice = 'If that is wrong, set lang on the header, or data-sort on the cells.';
      warn(
        'ambiguous-column',
        `Nothing in "${label}" shows ${reading.doubt}, so lang="${lang}" decides. ${advice}`,
        cell,
      );
    }
    return (known[index] = { ...reading, values, lang, type });
  };
}
