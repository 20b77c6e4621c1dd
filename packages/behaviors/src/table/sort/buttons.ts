import type { Patches } from 'hasa';
import { make } from '../model/hand-over.js';
import type { Column } from '../model/head.js';
import { fill, write } from '../model/labels.js';
import type { TableModel } from '../model/table-model.js';
import type { SortKey } from './order.js';

export const BUTTON = 'data-sort-button';

/** For styles. A single `:has()` in a page's CSS makes every move of a row several times slower. */
export const HEADER = 'data-sort-header';

/**
 * One empty button at the end of each sortable header. The header's own nodes stay where they are, as a framework
 * may own them, and as a link or a checkbox cannot be in a button.
 */
export class Buttons {
  readonly #table: TableModel;
  /** By the index of the column, so that a header that the page replaces gets the same button, and its focus. */
  readonly #buttons = new Map<number, HTMLButtonElement>();
  #columns: readonly Column[] = [];

  constructor(table: TableModel) {
    this.#table = table;
  }

  draw(patches: Patches, columns: readonly Column[], order: readonly SortKey[], buttonLabel: string): void {
    const headers = new Set(columns.map(({ header }) => header));
    const indexes = new Set(columns.map(({ index }) => index));
    for (const { header, index } of this.#columns) {
      if (!headers.has(header)) patches.undo(header);
      if (!indexes.has(index)) patches.undo(this.#buttons.get(index)!);
    }
    this.#columns = columns;

    for (const { header, index, label } of columns) {
      const button =
        this.#buttons.get(index) ?? make<HTMLButtonElement>(this.#table, 'button', { type: 'button' });
      const at = order.findIndex(({ column }) => column === index);
      const direction = order[at]?.direction;
      this.#buttons.set(index, button);
      write(button, BUTTON, direction ?? '');
      write(button, 'data-rank', direction && order[1] ? String(at + 1) : null);
      write(button, 'aria-label', fill(buttonLabel, { column: label }));
      const isMoved = button.parentNode !== header && button.matches(':focus');
      patches.keep(button, 'last', header);
      if (isMoved) button.focus({ preventScroll: true });
      patches.set(header, HEADER, '');
      // ARIA allows it on one header at a time.
      patches.set(header, 'aria-sort', at ? null : direction!);
      // Screen readers say `abbr` with each cell of the column, in place of a name that includes the button's.
      if (header.localName === 'th') patches.suggest(header, 'abbr', label);
      else patches.suggest(header, 'role', 'columnheader');
    }
  }
}
