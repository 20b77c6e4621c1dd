import type { Block } from '../model/block.js';
import type { ColumnValues } from '../model/columns.js';
import type { Head } from '../model/head.js';
import { langOf } from '../model/lang.js';
import type { TableColumn } from '../types.js';
import type { ColumnFormat } from '../values/column-format.js';
import { ALL, type Queries } from './filter-props.js';
import type { Highlights } from './highlights.js';
import { type ColumnFilter, matches, parseColumnFilter, parseQuery, type Query } from './query.js';
import type { SearchTexts } from './search-texts.js';

interface ColumnTest {
  readonly column: TableColumn;
  readonly filter: ColumnFilter;
  /** Only for a condition such as `>100`. */
  readonly compared: { values: ColumnValues; format: ColumnFormat } | undefined;
}

export interface MatcherOptions {
  readonly queries: Queries;
  readonly head: Head;
  readonly lang: string;
  readonly texts: SearchTexts;
  valuesOf(this: void, column: TableColumn): ColumnValues;
}

/** A table's filters as they are now, ready to test its records. Each record is tested once. */
export class Matcher {
  readonly #query: Query;
  readonly #tests: ColumnTest[] = [];
  readonly #texts: SearchTexts;

  constructor({ queries, head, lang, texts, valuesOf }: MatcherOptions) {
    this.#query = parseQuery(queries.get(ALL) ?? '', lang);
    this.#texts = texts;
    for (const [index, text] of queries) {
      const column = head.grid[index];
      if (!column || !text.trim()) continue;
      let compared: ColumnTest['compared'];
      const filter = parseColumnFilter(text, column.header ? langOf(column.header) : lang, () => {
        const values = valuesOf(column);
        compared = { values, format: values.format };
        return values.format;
      });
      this.#tests.push({ column, filter, compared });
    }
  }

  /** Whether the columns that it compares are still read as they were. */
  holds(valuesOf: MatcherOptions['valuesOf']): boolean {
    return this.#tests.every(
      ({ column, compared }) => !compared || valuesOf(column).format === compared.format,
    );
  }

  passes(block: Block): boolean {
    if (block.testedBy !== this) {
      block.testedBy = this;
      block.matches = this.#passesColumns(block) && this.#passesQuery(block);
    }
    return block.matches;
  }

  /** Highlights the matches in a block. Gives the cells that it looked at. */
  mark({ rows }: Block, highlights: Highlights): Element[] {
    return rows.flatMap((row) => {
      const queries = new Map(
        this.#query.length ? this.#texts.cellsOf(row).map((cell) => [cell, this.#query]) : [],
      );
      for (const { column, filter } of this.#tests) {
        const cell = row.cellAt(column.index);
        if (cell) queries.set(cell, [...(queries.get(cell) ?? []), ...filter.query]);
      }
      for (const [cell, query] of queries) highlights.mark(cell, query);
      return [...queries.keys()];
    });
  }

  /** Words may be in any of a block's rows, or in the heading of its group. */
  #passesQuery(block: Block): boolean {
    if (!this.#query.length) return true;
    const texts = this.#texts.ofBlock(block);
    return matches(this.#query, block.heading ? [...texts, ...this.#texts.ofBlock(block.heading)] : texts);
  }

  /** One row must pass all column filters. */
  #passesColumns(block: Block): boolean {
    if (!this.#tests.length) return true;
    return block.rows.some(
      (row, at) =>
        at < block.size &&
        this.#tests.every(({ column, filter, compared }) =>
          filter.test({
            text: () => this.#texts.ofCell(block, row.cellAt(column.index)),
            key: () => compared!.values.keyOf(block, at),
          }),
        ),
    );
  }
}
