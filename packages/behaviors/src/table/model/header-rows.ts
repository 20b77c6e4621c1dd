import { isPlainHeader } from '../values/header-row.js';
import { factsOf } from '../values/row-facts.js';
import { textOf, tidy } from './cell.js';
import { columnsOf, Grid, isFullWidth, MAX_COLUMNS, ownCells, spanningCells } from './grid.js';
import { langOf } from './lang.js';
import { isGenerated } from './nodes.js';

type Row = HTMLTableRowElement;

export interface HeaderRows {
  /** All rows above the data, titles included. */
  readonly rows: readonly Row[];
  /** The index of the first that may name a column. */
  readonly firstNaming: number;
  /** Whether rows outside `thead` had a say. */
  readonly isInBody: boolean;
  /** A row of `td` that was taken for the header, by its mark or by its looks. */
  readonly chosen?: Row;
}

/** How many rows show whether the one above them is a header. */
const SAMPLE = 21;

/**
 * The rows of `thead`. Where that names no columns, also the first rows of the body, down to those that do.
 * The only row with `has` is the header wherever it stands. `previous` keeps the choice steady while rows come and go.
 */
export function findHeaderRows(
  table: HTMLTableElement,
  hosts: ReadonlySet<Element>,
  previous: HeaderRows,
): HeaderRows {
  const usual = usualRows(table);
  const [host] = hosts.size === 1 ? (hosts as ReadonlySet<Row>) : [];
  if (host && !usual.rows.includes(host) && isHeaderHost(table, host, usual, previous))
    return downTo(table, host);
  if (usual.isNamed || hosts.size) return usual;

  const rows = take(bodyRows(table), SAMPLE + 5);
  const start = rows.findIndex((row) => ownCells(row).length && !isFullWidth(row));
  const first = rows[start];
  if (!first) return usual;
  const grid = new Grid(MAX_COLUMNS, rows.length);
  const facts = rows.slice(start).map((row) => factsOf(grid.add(row, spanningCells(row))));
  const isHeader =
    first === previous.chosen || isPlainHeader(facts.length, (at) => facts[at]!, langOf(table));
  return isHeader ? downTo(table, first) : usual;
}

function usualRows(table: HTMLTableElement): HeaderRows & { isNamed: boolean } {
  const rows = rowsInHead(table);
  if (rows.some(({ cells }) => cells.length > 1))
    return { rows, firstNaming: 0, isInBody: false, isNamed: true };

  let count = rows.length;
  let isNamed = rows.some((row) => row.cells.length && !isFullWidth(row));
  for (const row of bodyRows(table)) {
    rows.push(row);
    const cells = ownCells(row);
    if (!cells.length || isFullWidth(row)) continue;
    const plain = cells.filter(({ localName }) => localName === 'td');
    const hasHeaders = plain.length * 2 <= cells.length && !plain.some((cell) => tidy(textOf(cell)));
    if (!hasHeaders || (isNamed && cells.length < 2)) break;
    count = rows.length;
    isNamed = true;
    if (cells.length > 1 && cells.every((cell) => columnsOf(cell) === 1)) break;
  }
  return { rows: rows.slice(0, count), firstNaming: 0, isInBody: true, isNamed };
}

/** Under a header, one marked row may also be all that there is of the marked data rows, with a total or so after it. */
function isHeaderHost(
  table: HTMLTableElement,
  host: Row,
  usual: { isNamed: boolean },
  previous: HeaderRows,
): boolean {
  if (host === previous.chosen) return true;
  let after = -1;
  for (const row of bodyRows(table)) {
    if (row === host || (after >= 0 && ownCells(row).length > 1 && !row.hasAttribute('data-pinned'))) after++;
    if (after >= (usual.isNamed ? 2 : 0)) return true;
  }
  return false;
}

/** All rows down to one, and those that its spans reach. */
function downTo(table: HTMLTableElement, chosen: Row): HeaderRows {
  const rows = rowsInHead(table);
  let firstNaming = Infinity;
  let end = Infinity;
  for (const row of bodyRows(table)) {
    if (rows.length >= end) break;
    if (row === chosen) {
      firstNaming = rows.length;
      const heights = spanningCells(row).map((cell) => cell.rows);
      // A cell that runs down the whole table is a margin, and no header.
      end = firstNaming + Math.max(1, ...heights.filter((height) => height <= 5));
    }
    rows.push(row);
  }
  return { rows, firstNaming, isInBody: true, chosen };
}

function* bodyRows(table: HTMLTableElement): Generator<Row> {
  for (let child = table.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === 'tr' && !isGenerated(child)) yield child as Row;
    for (
      let row = child.localName === 'tbody' ? child.firstElementChild : null;
      row;
      row = row.nextElementSibling
    ) {
      if (row.localName === 'tr' && !isGenerated(row)) yield row as Row;
    }
  }
}

function take<Item>(items: Iterable<Item>, limit: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= limit) break;
  return taken;
}

/** The author's rows in the `thead`. They are taken from its children, as happy-dom's sections have no `rows`. */
function rowsInHead(table: HTMLTableElement): HTMLTableRowElement[] {
  const children = [...(table.tHead?.children ?? [])];
  return children.filter((row): row is HTMLTableRowElement => row.localName === 'tr' && !isGenerated(row));
}
