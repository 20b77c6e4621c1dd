import { foldText } from '../../shared/fold-text.js';
import type { Block } from '../model/body.js';
import { textOf, tidy } from '../model/cell.js';
import type { columnReader } from '../model/columns.js';
import type { Column } from '../model/head.js';
import type { LiveTable } from '../model/live-table.js';
import { comparer } from '../values/rank.js';
import { isKey } from '../values/read-column.js';
import { ALL } from './controls.js';
import type { Highlights } from './highlights.js';
import { hasAll, isCondition, parseCondition, wordsIn } from './query.js';

/** The queries of a table, ready to test its blocks. */
export class Search {
  readonly #table: LiveTable;
  readonly #words: string[];
  readonly #skipped: Column[];
  /** A test of a row for each column filter. */
  readonly #tests: ((row: Element) => boolean)[] = [];
  /** The words of the column filters that are plain text, by column. */
  readonly #columnWords = new Map<number, string[]>();

  constructor(
    table: LiveTable,
    queries: Map<number, string>,
    blocks: Block[],
    read: ReturnType<typeof columnReader>,
  ) {
    const { columns } = table.head;
    this.#table = table;
    this.#words = wordsIn(queries.get(ALL) ?? '');
    this.#skipped = columns.filter(({ cell }) => cell.dataset['filter'] === 'none');
    for (const column of columns) {
      const query = tidy(queries.get(column.index) ?? '');
      if (query) this.#tests.push(this.#columnTest(column, query, blocks, read));
    }
  }

  /** Words may be in any of a block's rows, or in the heading of its group. One row must pass all column filters. */
  matches({ rows, size }: Block, heading: Block | undefined): boolean {
    const found = (word: string): boolean => {
      const has = (row: Element): boolean => this.#table.searchText(row, this.#readRow).includes(word);
      return rows.some(has) || !!heading?.rows.some(has);
    };
    return (
      this.#words.every(found) && rows.some((row, at) => at < size && this.#tests.every((test) => test(row)))
    );
  }

  mark(row: Element, highlights: Highlights): void {
    for (const cell of this.#cellsOf(row)) {
      const words = [...this.#words];
      for (const [index, own] of this.#columnWords)
        if (this.#table.body.cellAt(row, index) === cell) words.push(...own);
      const text = words.length ? foldText(textOf(cell)) : '';
      if (words.some((word) => text.includes(word))) highlights.add(cell, words);
    }
  }

  readonly #readRow = (row: Element): string =>
    this.#cellsOf(row)
      .map((cell) => textOf(cell))
      .join(' ');

  /** The searched cells of a row. An item of a list is its own cell. */
  #cellsOf(row: Element): Element[] {
    if (row.localName !== 'tr') return [row];
    const skipped = this.#skipped.map(({ index }) => this.#table.body.cellAt(row, index));
    const cells: Element[] = [];
    for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) {
      const isSkipped = skipped.some((each) => each === cell && each!.colSpan === 1);
      if (!isSkipped) cells.push(cell);
    }
    return cells;
  }

  #columnTest(
    column: Column,
    query: string,
    blocks: Block[],
    read: ReturnType<typeof columnReader>,
  ): (row: Element) => boolean {
    const table = this.#table;
    const textAt = (row: Element): string => {
      const cell = table.body.cellAt(row, column.index);
      return cell ? table.searchText(cell, (each) => tidy(textOf(each))) : '';
    };

    if (isCondition(query)) {
      const rows = blocks.flatMap((block) => block.rows.slice(0, block.size));
      const data = read(column, rows);
      const passes = data.read && parseCondition(query, data.read, comparer(data, data.lang));
      if (passes) {
        const passed = new Set(rows.filter((_, at) => isKey(data.keys[at]) && passes(data.keys[at]!)));
        return (row) => passed.has(row);
      }
      const whole = query[0] === '=' && foldText(query.slice(1).trim());
      if (whole) return (row) => textAt(row) === whole;
    }
    const words = wordsIn(query);
    this.#columnWords.set(column.index, words);
    return (row) => hasAll(textAt(row), words);
  }
}
