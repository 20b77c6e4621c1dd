import type { Value } from '../values/kind.js';
import type { Body } from './body.js';
import { type CellValue, valueOf } from './cell.js';

const NO_VALUE: Value = { text: '' };

/** A column as it was last read. */
interface Read {
  readonly body: Body;
  readonly rows: Element[];
  readonly cells: (Element | undefined)[];
  readonly values: CellValue[];
}

/** Reads each cell of a table once, but for those whose value is live. */
export class CellValues {
  readonly #columns = new Map<number, Read>();
  /** Filled only when the table changes, as most never do. */
  readonly #byCell = new WeakMap<Node, Value>();

  /** A column's values in some rows. */
  in(body: Body, index: number, rows: Element[]): readonly Value[] {
    const old = this.#columns.get(index);
    if (old?.body === body && old.rows.length === rows.length) {
      if (rows.every((row, at) => row === old.rows[at] && !old.values[at]!.live)) return old.values;
    }
    if (old) this.#fileByCell(old);
    const cells = rows.map((row) => body.cellAt(row, index));
    const values = cells.map((cell) => (cell ? (this.#byCell.get(cell) ?? valueOf(cell)) : NO_VALUE));
    this.#columns.set(index, { body, rows, cells, values });
    return values;
  }

  /** Has a cell read again. */
  forget(node: Node): void {
    for (const [index, read] of this.#columns) {
      this.#fileByCell(read);
      this.#columns.delete(index);
    }
    this.#byCell.delete(node);
  }

  #fileByCell({ cells, values }: Read): void {
    cells.forEach((cell, at) => cell && !values[at]!.live && this.#byCell.set(cell, values[at]!));
  }
}
