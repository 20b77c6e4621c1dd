import { BehaviorError } from 'hasa';
import { authored, isGenerated } from './nodes.js';

export type Cell = HTMLTableCellElement;

/** The cell that covers each column of a row. */
export type Line = readonly (Cell | undefined)[];

/** A cell with the spans that its author wrote. */
export interface SpanningCell {
  readonly cell: Cell;
  readonly columns: number;
  /** `Infinity` stands for all the rest. */
  readonly rows: number;
}

/** As many as one `colspan` may have. */
export const MAX_COLUMNS = 1000;

/** How many slots spans may add to a section: in all, and further for each row. */
const SPARE_SLOTS = 500_000;
const SPARE_SLOTS_PER_ROW = 20;

/** Far quicker than `row.cells`, which makes a collection for each row. */
export function ownCells(row: Element): Cell[] {
  const cells: Cell[] = [];
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) {
    if (isCell(cell) && !isGenerated(cell)) cells.push(cell);
  }
  return cells;
}

export function isCell(element: Element): element is Cell {
  const { localName } = element;
  return localName === 'td' || localName === 'th';
}

export function spanningCells(row: Element): SpanningCell[] {
  return ownCells(row).map((cell) => ({
    cell,
    columns: columnsOf(cell),
    rows: spanOf(cell, 'rowspan') || Infinity,
  }));
}

export function columnsOf(cell: Cell): number {
  return Math.min(spanOf(cell, 'colspan') || 1, MAX_COLUMNS);
}

/** Lays out the rows of one section, from the top. */
export class Grid {
  readonly #width: number;
  #spare: number;
  /** The cells that reach into the next row, with their first and last column and the rows that they have left. */
  #reaching: { cell: Cell; start: number; end: number; rows: number }[] = [];

  constructor(width: number, rowCount: number) {
    this.#width = width;
    this.#spare = SPARE_SLOTS + SPARE_SLOTS_PER_ROW * rowCount;
  }

  /** Whether a span from above reaches the next row. */
  get reachesDown(): boolean {
    return this.#reaching.length > 0;
  }

  add(row: Element, cells: readonly SpanningCell[]): Line {
    const line: (Cell | undefined)[] = [];
    const cover = (cell: Cell, start: number, end: number): void => {
      this.#spare -= Math.max(end - start, 1);
      if (this.#spare < 0) refuseGrid(row);
      for (let at = start; at < end; at++) line[at] ??= cell;
    };
    for (const { cell, start, end } of this.#reaching) cover(cell, start, end);
    this.#reaching = this.#reaching.filter((span) => --span.rows > 0);

    let start = 0;
    for (const { cell, columns, rows } of cells) {
      while (line[start]) start++;
      const end = Math.min(start + columns, this.#width);
      this.#spare++;
      cover(cell, start, end);
      if (rows > 1) this.#reaching.push({ cell, start, end, rows: rows - 1 });
      start = end;
    }
    return line;
  }
}

export function refuseGrid(row: Element): never {
  const { rowIndex } = row as HTMLTableRowElement;
  const cells = ownCells(row);
  const problem =
    cells.length > MAX_COLUMNS
      ? `has ${cells.length} columns in row ${rowIndex + 1}. The most that it can have is ${MAX_COLUMNS}.`
      : `has spans in row ${rowIndex + 1} that make its grid too large. Check colspan and rowspan.`;
  throw new BehaviorError('table-too-large', problem, { element: row.closest('table')! });
}

/** Whether a row is one cell across several columns, as titles, headings and details are. */
export function isFullWidth(row: Element): boolean {
  const cells = ownCells(row);
  return cells.length === 1 && columnsOf(cells[0]!) > 1;
}

function spanOf(cell: Cell, name: 'colspan' | 'rowspan'): number {
  const span = parseInt(authored(cell, name) ?? '');
  return span >= 0 ? span : 1;
}
