import type { Patches } from 'hasa';
import type { Layout } from '../model/body.js';
import type { Cell } from '../model/grid.js';
import { write } from '../model/labels.js';
import type { Row } from '../model/row.js';

/** What would be doubled by a copy of a cell. */
const UNIQUE = ['id', 'name', 'has', 'data-has', 'ref', 'data-hasa-patched'];

/** Keeps the cells that span rows in their columns while a table is sorted. */
export class Spans {
  #patched = new Set<Cell>();
  #copies = new Map<Row, { block: unknown; cells: Element[] }>();

  /** A span that asks for more rows than there are would reach into whichever rows a sort puts after it. */
  clip(patches: Patches, { parts }: Layout): void {
    const patched = new Set<Cell>();
    for (const { rows } of parts.flatMap(({ blocks }) => blocks)) {
      for (const [at, { shape }] of rows.entries()) {
        for (const { cell, rows: height } of shape.reachesDown ? shape.cells! : []) {
          if (height <= rows.length - at) continue;
          patches.set(cell, 'rowspan', String(rows.length - at));
          patched.add(cell);
        }
      }
    }
    this.#replace(patches, patched, new Map());
  }

  /** Cuts each span to its own row, and gives the rows that it reached a copy of the cell. */
  split(patches: Patches, { parts }: Layout): void {
    const patched = new Set<Cell>();
    const copies = new Map<Row, { block: unknown; cells: Element[] }>();
    for (const row of parts.flatMap(({ blocks }) => blocks.flatMap(({ rows }) => rows))) {
      for (const { cell, rows: height } of row.shape.reachesDown ? row.shape.cells! : []) {
        if (height > 1 && patched.add(cell) && cell.rowSpan !== 1) patches.set(cell, 'rowspan', '1');
      }
      if (!row.isJoined) continue;
      const old = this.#copies.get(row);
      copies.set(
        row,
        old?.block === row.block && old ? old : { block: row.block, cells: copyInto(patches, row) },
      );
    }
    this.#replace(patches, patched, copies);
  }

  restore(patches: Patches): void {
    this.#replace(patches, new Set(), new Map());
  }

  #replace(
    patches: Patches,
    patched: Set<Cell>,
    copies: Map<Row, { block: unknown; cells: Element[] }>,
  ): void {
    for (const cell of this.#patched) if (!patched.has(cell)) patches.undo(cell, 'rowspan');
    for (const [row, old] of this.#copies)
      if (copies.get(row) !== old) for (const cell of old.cells) patches.undo(cell);
    this.#patched = patched;
    this.#copies = copies;
  }
}

function copyInto(patches: Patches, { element, cells }: Row): Element[] {
  const copies: Element[] = [];
  for (const [index, cell] of cells.entries()) {
    if (!cell || cell.parentNode === element || cell === cells[index - 1]) continue;
    const copy = cell.cloneNode(true) as Cell;
    copy.removeAttribute('rowspan');
    for (const name of ['hidden', 'colspan']) write(copy, name, patches.authored(cell, name));
    for (const generated of copy.querySelectorAll('[data-hasa-generated]')) generated.remove();
    for (const each of [copy, ...copy.querySelectorAll('*')]) {
      for (const name of UNIQUE) Element.prototype.removeAttribute.call(each, name);
    }
    // Only the original is sent with a form, so only that one can be edited.
    for (const field of copy.querySelectorAll('input,select,textarea')) field.setAttribute('disabled', '');
    const next = cells.slice(index).find((each) => each?.parentNode === element);
    if (next) patches.keep(copy, 'before', next, { order: index });
    else patches.keep(copy, 'last', element, { order: index });
    copies.push(copy);
  }
  return copies;
}
