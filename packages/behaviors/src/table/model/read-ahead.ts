import type { TableModel } from './table-model.js';

/** A table with fewer rows is read in no time. */
const ROWS_PER_TASK = 1000;

export interface Reading {
  /** Whether the user still looks about to ask for it. */
  isWanted(this: void): boolean;
  /** Reads the rows from one index up to another. */
  read(this: void, start: number, end: number): void;
}

/** Reads the rows of a large table a few at a time, while the user gets ready to click or to type. */
export function readAhead(table: TableModel, reading: Reading, start = 0): void {
  if (table.view.layout.records.length < Math.max(start + 1, ROWS_PER_TASK)) return;
  setTimeout(() => {
    table.flush();
    if (!reading.isWanted()) return;
    reading.read(start, start + ROWS_PER_TASK);
    readAhead(table, reading, start + ROWS_PER_TASK);
  });
}
