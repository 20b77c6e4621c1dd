import { foldText } from '../../shared/fold-text.js';
import type { TableColumn } from '../types.js';
import { isHidden } from './cell-parts.js';
import { labelOf, tidy } from './cell.js';
import {
  type Cell,
  columnsOf,
  Grid,
  isFullWidth,
  type Line,
  MAX_COLUMNS,
  refuseGrid,
  spanningCells,
} from './grid.js';
import { findHeaderRows, type HeaderRows } from './header-rows.js';

/** A column that has a header of its own, with text. */
export interface Column extends TableColumn {
  readonly header: Cell;
  /** The header's `data-column`, or its label. Several columns may have the same. */
  readonly givenName: string;
}

export interface Head extends HeaderRows {
  readonly lines: ReadonlyMap<Element, Line>;
  readonly width: number;
  /** One for each index. */
  readonly grid: readonly TableColumn[];
  readonly columns: readonly Column[];
}

export const NO_HEAD: Head = {
  rows: [],
  firstNaming: 0,
  isInBody: false,
  lines: new Map(),
  width: 0,
  grid: [],
  columns: [],
};

/** Finds a table's header rows and columns. `hosts` are the rows that have a table behavior. */
export function readHead(table: HTMLTableElement, hosts: ReadonlySet<Element>, previous: Head): Head {
  const headerRows = findHeaderRows(table, hosts, previous);
  const { rows, firstNaming } = headerRows;
  const lines = layOut(rows);

  // A title often has a far greater colspan than the table has columns.
  let width = Math.min(rows.length, 1);
  for (const row of rows) {
    if (!isFullWidth(row)) width = Math.max(width, lines.get(row)!.length);
    if (width > MAX_COLUMNS) refuseGrid(row);
  }

  // A host that names every column by itself is the header row, whatever is under it, such as a row of units.
  const last = rows.findLastIndex((row) => hosts.has(row) && row.cells.length === width);
  const upwards = rows.slice(firstNaming, last + 1 || undefined).reverse();
  const grid: TableColumn[] = [];
  const columns: Column[] = [];
  const names = new Set<string>();
  const headers = new Set<Cell>();
  for (let index = 0; index < width; index++) {
    const above = upwards.flatMap((row) => lines.get(row)![index] ?? []);
    const own = above.filter((cell) => columnsOf(cell) < width || width < 2);
    const named = own.filter(nameOf);
    const header = named.find(({ localName }) => localName === 'th') ?? named[0] ?? own[0];
    const label = header ? nameOf(header) : '';
    const givenName = header?.dataset['column'] ?? label;
    const name = !givenName || names.has(foldText(givenName)) ? String(index) : givenName;
    const column = {
      index,
      header,
      label,
      name,
      get hidden() {
        return !!header && isHidden(header);
      },
    };
    names.add(foldText(name));
    grid.push(column);
    if (!header || !label || headers.has(header)) continue;
    headers.add(header);
    columns.push(Object.assign(Object.create(column) as typeof column, { header, givenName }));
  }
  return { ...headerRows, lines, width, grid, columns };
}

/** The column with a name or a label, in any case, or else with an index. */
export function findColumn<Found extends TableColumn>(
  columns: readonly Found[],
  wanted: number | string,
): Found | undefined {
  const text = typeof wanted === 'string' && foldText(tidy(wanted));
  return (
    columns.find(({ name }) => foldText(name) === text) ??
    columns.find(({ label }) => !!label && foldText(label) === text) ??
    columns.find(({ index }) => String(index) === String(wanted))
  );
}

function layOut(rows: readonly Element[]): Map<Element, Line> {
  const lines = new Map<Element, Line>();
  let grid: Grid | undefined;
  for (const [at, row] of rows.entries()) {
    if (row.parentNode !== rows[at - 1]?.parentNode) grid = new Grid(MAX_COLUMNS + 1, rows.length);
    lines.set(row, grid!.add(row, spanningCells(row)));
  }
  return lines;
}

function nameOf(cell: Cell): string {
  return labelOf(cell) || (cell.getAttribute('aria-label') ?? '');
}
