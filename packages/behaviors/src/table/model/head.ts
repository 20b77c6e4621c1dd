import { foldText } from '../../shared/fold-text.js';
import { textOf, tidy } from './cell.js';
import { type Cell, isFullWidth, layOut, type Line, MAX_COLUMNS, refuseGrid, type Row } from './grid.js';

/** Marks the generated row of column filters, which is no part of the table's model. */
export const FILTER_ROW = 'data-filter-row';

/** A column that has a header. */
export interface Column {
  /** In the grid, from 0. */
  readonly index: number;
  readonly cell: Cell;
  /** What the header says. */
  readonly label: string;
  /** The header's `data-column`, or its label. */
  readonly name: string;
}

export interface Head {
  /** Titles included. */
  readonly rows: Row[];
  readonly lines: Map<Element, Line>;
  readonly width: number;
  readonly columns: Column[];
}

/** Finds a table's header rows and columns. `hosts` are the elements that have a table behavior. */
export function readHead(table: HTMLTableElement, hosts: Set<Element>): Head {
  const rows = headerRows(table, hosts);
  const lines = layOut(rows, new Set(rows), MAX_COLUMNS + 1);
  const cellsOf = (row: Row): Line['cells'] => lines.get(row)?.cells ?? [];

  // A title often has a far greater colspan than the table has columns.
  let width = Math.min(rows.length, 1);
  for (const row of rows) {
    if (!isFullWidth(row)) width = Math.max(width, cellsOf(row).length);
    if (width > MAX_COLUMNS) refuseGrid(row);
  }

  // A host that names every column by itself is the header row, whatever is under it, such as a row of units.
  const last = rows.findLastIndex((row) => hosts.has(row) && row.cells.length === width);
  const upwards = rows.slice(0, last + 1 || undefined).reverse();
  const columns: Column[] = [];
  for (let index = 0; index < width; index++) {
    const above = upwards.map((row) => cellsOf(row)[index]);
    const named = above.filter(
      (cell) => cell && (cell.colSpan < width || width < 2) && labelOf(cell),
    ) as Cell[];
    const cell = named.find(({ localName }) => localName === 'th') ?? named[0];
    if (!cell || columns.some((column) => column.cell === cell)) continue;
    const label = labelOf(cell);
    columns.push({ index, cell, label, name: cell.dataset['column'] ?? label });
  }
  return { rows, lines, width, columns };
}

/** The column with a name, in any case, or else with an index. */
export function findColumn(columns: Column[], wanted: number | string): Column | undefined {
  const text = typeof wanted === 'string' && foldText(tidy(wanted));
  return (
    columns.find(({ name }) => foldText(name) === text) ??
    columns.find(({ label }) => foldText(label) === text) ??
    columns.find(({ index }) => String(index) === String(wanted))
  );
}

function labelOf(cell: Cell): string {
  return tidy(textOf(cell, false)) || (cell.getAttribute('aria-label') ?? '');
}

/** The rows of `thead`. Where that names no columns, also the first rows of the body, down to those that do. */
function headerRows(table: HTMLTableElement, hosts: Set<Element>): Row[] {
  const isOwn = (row: Row): boolean => !row.hasAttribute(FILTER_ROW);
  const rows = [...(table.tHead?.rows ?? [])].filter(isOwn);
  if (rows.some(({ cells }) => cells.length > 1)) return rows;

  let count = rows.length;
  let found = rows.some((row) => row.cells.length && !isFullWidth(row));
  for (const row of table.rows) {
    if (row.parentNode === table.tHead || !isOwn(row)) continue;
    rows.push(row);
    const cells = [...row.cells];
    if (!cells.length || isFullWidth(row)) continue;
    const plain = cells.filter(({ localName }) => localName === 'td');
    const hasHeaders = plain.length * 2 <= cells.length && !plain.some((cell) => tidy(textOf(cell)));
    // Data rows are marked in numbers. One marked row at the top names the columns, even in `td`s.
    const isMarked = !found && hosts.has(row) && hosts.size - +hosts.has(table) === 1;
    if (!(hasHeaders || isMarked) || (found && cells.length < 2)) break;
    count = rows.length;
    found = true;
    if (cells.length > 1 && cells.every(({ colSpan }) => colSpan === 1)) break;
  }
  return rows.slice(0, count);
}
