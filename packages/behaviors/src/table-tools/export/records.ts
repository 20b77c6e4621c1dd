import type { DataTable, TableColumn } from '../../table/types.js';
import { titleOf } from '../column-title.js';

const CHECKBOX = 'input[type=checkbox]';
const BUTTONS = 'button, [role=button]';

/** The header and the matching rows of a table, as text, in the columns that show and hold data. */
export function recordsOf(table: DataTable): string[][] {
  const columns = table.columns.filter((column) => isExported(table, column));
  const header = columns.map((column) => column.header?.dataset['export'] ?? titleOf(table, column));
  const rows = table.matchingRows.map((row) => {
    const line = table.cellsOf(row);
    const cells = columns.length ? columns.map(({ index }) => line[index]) : [...row.children];
    // A cell that spans columns fills the first of them.
    return cells.map((cell, at) => (cell && cell !== cells[at - 1] ? textOf(table, cell) : ''));
  });
  return columns.length ? [header, ...rows] : table.columns.length ? [] : rows;
}

function isExported(table: DataTable, { header, hidden, label, index }: TableColumn): boolean {
  const given = header?.dataset['export'];
  if (hidden || given === 'none') return false;
  if (given !== undefined) return true;
  if (label) return !header?.querySelector(CHECKBOX);
  // A column with no label may name the rows, or may only hold their buttons.
  return table.rows.some((row) => {
    const cell = table.cellsOf(row)[index];
    return !!cell && hasTextOutsideButtons(table, cell);
  });
}

function hasTextOutsideButtons(table: DataTable, cell: Element): boolean {
  let text = table.textOf(cell);
  for (const button of cell.querySelectorAll(BUTTONS)) text = text.replace(table.textOf(button), '');
  return !!text.trim();
}

function textOf(table: DataTable, cell: Element): string {
  const given = cell.getAttribute('data-export');
  if (given !== null) return given;
  const text = table.textOf(cell);
  const box = text ? null : cell.querySelector<HTMLInputElement>(CHECKBOX);
  return box ? (box.checked ? 'TRUE' : 'FALSE') : text;
}
