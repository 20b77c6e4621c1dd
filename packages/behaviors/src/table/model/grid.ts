import { BehaviorError } from 'hasa';

export type Row = HTMLTableRowElement;
export type Cell = HTMLTableCellElement;

/** As many as one `colspan` may have. */
export const MAX_COLUMNS = 1000;

/** How many slots spans may add to a section: in all, and further for each row. */
const SPARE_SLOTS = 500_000;
const SPARE_SLOTS_PER_ROW = 20;

/** A row that has a span, or that a span reaches. */
export interface Line {
  /** The cell that covers each column. */
  readonly cells: (Cell | undefined)[];
  /** A span joins it to the row above. */
  joined?: boolean;
}

/** Lays out the rows that `spanned` lists, and those that their spans reach, up to a width. */
export function layOut(rows: Row[], spanned: Set<Element | null>, width: number): Map<Element, Line> {
  const lines = new Map<Element, Line>();
  const lineOf = (row: Row): Line => lines.get(row) ?? lines.set(row, { cells: [] }).get(row)!;
  let spare = SPARE_SLOTS + SPARE_SLOTS_PER_ROW * rows.length;
  for (let y = 0; spanned.size && y < rows.length; y++) {
    const row = rows[y]!;
    if (!spanned.has(row) && !lines.has(row)) continue;
    let x = 0;
    for (const cell of row.cells) {
      while (lineOf(row).cells[x]) x++;
      const end = Math.min(x + cell.colSpan, width);
      const height = Math.min(cell.rowSpan || Infinity, rows.length - y);
      spare -= height * Math.max(end - x, 1) - 1;
      if (spare < 0) refuseGrid(row);
      for (let down = 0; down < height; down++) {
        const line = lineOf(rows[y + down]!);
        if (down) line.joined = true;
        for (let at = x; at < end; at++) line.cells[at] ??= cell;
      }
      x = end;
    }
  }
  return lines;
}

export function refuseGrid(row: Row): never {
  const problem = `has spans in row ${row.rowIndex + 1} that make its grid too large. Check colspan and rowspan.`;
  throw new BehaviorError('table-too-large', problem, { element: row.closest('table')! });
}

/** Whether a row is one cell across several columns, as titles, headings and details are. */
export function isFullWidth({ cells }: Row): boolean {
  return cells.length === 1 && cells[0]!.colSpan > 1;
}
