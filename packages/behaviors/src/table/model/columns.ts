import { DEV, warn } from '#development';
import { type ColumnFormat, ColumnReader } from '../values/column-reader.js';
import { type ColumnParser, isBuiltIn, parsers } from '../values/column-types.js';
import type { CellKey } from '../values/kind.js';
import type { TableColumn } from '../types.js';
import { type Block, difference } from './block.js';
import { type CellValue, isSameValue, valueOf } from './cell.js';
import { browserLanguage, langOf } from './lang.js';
import type { Row } from './row.js';

const NO_VALUE: CellValue = { text: '' };

interface Entry {
  readonly value: CellValue;
  key: CellKey | undefined;
  /** That of the next row that a span joins to this one. */
  readonly next: Entry | undefined;
}

/** The values of one column. Each cell is read once, and a block that comes or goes costs only its own work. */
export class ColumnValues {
  readonly lang: string;
  readonly type: string | ColumnParser | undefined;
  /** The same object for as long as the keys stay right. */
  format: ColumnFormat;
  readonly #index: number;
  readonly #reader: ColumnReader;
  readonly #entries = new Map<Block, Entry>();
  /** Those whose value can change with no mutation. */
  readonly #live = new Set<Block>();
  #records: readonly Block[] = [];

  constructor(index: number, lang: string, type: string | ColumnParser | undefined) {
    this.#index = index;
    this.lang = lang;
    this.type = type;
    this.#reader = new ColumnReader(lang, type);
    this.format = this.#reader.format;
  }

  /** How many records it has read. */
  get size(): number {
    return this.#records.length;
  }

  update(records: readonly Block[]): void {
    const { left, entered } = difference(this.#records, records);
    this.#records = records;
    for (const block of left) {
      for (let entry = this.#entries.get(block); entry; entry = entry.next) this.#reader.remove(entry.value);
      this.#entries.delete(block);
      this.#live.delete(block);
    }
    for (const block of entered) this.#read(block);

    const { format } = this.#reader;
    if (format === this.format) return;
    this.format = format;
    for (const first of this.#entries.values()) {
      for (let entry: Entry | undefined = first; entry; entry = entry.next) entry.key = undefined;
    }
  }

  /** What a block sorts by, or one of its rows. */
  keyOf(block: Block, row = 0): CellKey {
    let entry = this.#entries.get(block)!;
    for (let at = 0; at < row; at++) entry = entry.next!;
    return (entry.key ??= this.format.keyOf(entry.value));
  }

  /** The rows in which a field now shows another value than was read. */
  changedRows(): Row[] {
    const rows: Row[] = [];
    for (const block of this.#live) {
      let at = 0;
      for (let entry = this.#entries.get(block); entry; entry = entry.next) {
        const row = block.rows[at++]!;
        if (!isSameValue(entry.value, this.#valueIn(row))) rows.push(row);
      }
    }
    return rows;
  }

  #read(block: Block): void {
    let entry: Entry | undefined;
    for (let at = block.size - 1; at >= 0; at--) {
      const value = this.#valueIn(block.rows[at]!);
      this.#reader.add(value);
      if (value.live) this.#live.add(block);
      entry = { value, key: undefined, next: entry };
    }
    this.#entries.set(block, entry!);
  }

  #valueIn(row: Row): CellValue {
    const cell = row.cellAt(this.#index);
    return cell ? valueOf(cell) : NO_VALUE;
  }
}

/** The columns of a table that have been sorted by or compared. */
export class Columns {
  readonly #known = new Map<number, ColumnValues>();
  readonly #report: (code: string, problem: string) => void;

  constructor(report: (code: string, problem: string) => void) {
    this.#report = report;
  }

  /** A column's values, up to date with the records. */
  of(column: TableColumn, records: readonly Block[]): ColumnValues {
    const { header, label } = column;
    const values = this.#valuesOf(column);
    const { lang } = values;
    values.update(records);
    if (DEV && values.format.doubt) {
      const advice = 'If that is wrong, set lang on the header, or data-sort on the cells.';
      const doubt = `Nothing in "${label}" shows ${values.format.doubt}, so lang="${lang}" decides.`;
      warn('ambiguous-column', `${doubt} ${advice}`, header);
    }
    return values;
  }

  /** Does a part of the work of `of` ahead of time. */
  readFirst(count: number, column: TableColumn, records: readonly Block[]): void {
    const values = this.#valuesOf(column);
    if (values.size >= Math.min(count, records.length)) return;
    const unread = records.slice(values.size, count);
    values.update(records.slice(0, count));
    for (const block of unread) values.keyOf(block);
  }

  changedRows(): Row[] {
    return [...this.#known.values()].flatMap((values) => values.changedRows());
  }

  #valuesOf({ index, header }: TableColumn): ColumnValues {
    const lang = header ? langOf(header) : browserLanguage();
    const type = this.#typeOf(header?.dataset['sortType']);
    let values = this.#known.get(index);
    if (values?.lang !== lang || values.type !== type)
      this.#known.set(index, (values = new ColumnValues(index, lang, type)));
    return values;
  }

  #typeOf(name: string | undefined): string | ColumnParser | undefined {
    if (!name || name === 'none') return undefined;
    if (isBuiltIn(name) || parsers.has(name)) return parsers.get(name) ?? name;
    this.#report(
      'unknown-type',
      `has a column of type "${name}". Call defineColumnType, or use a built-in type.`,
    );
    return undefined;
  }
}
