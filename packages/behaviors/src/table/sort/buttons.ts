import { Attributes } from '../../shared/attributes.js';
import type { Column } from '../model/head.js';
import { discard, fill, make, refocus, takeCopies, write } from '../model/widgets.js';
import type { SortKey } from './order.js';

export const BUTTON = 'data-sort-button';

/** For styles. A single `:has()` in a page's CSS makes every move of a row several times slower. */
const HEADER = 'data-sort-header';

/**
 * One empty button at the end of each sortable header. The header's own nodes stay where they are, as a framework
 * may own them, and as a link or a checkbox cannot be in a button.
 */
export class Buttons {
  readonly #attributes = new Attributes();
  /** By the index of the column, so that a header that the page replaces gets the same button, and its focus. */
  readonly #buttons = new Map<number, HTMLButtonElement>();
  /** Those that have a button. */
  columns: Column[] = [];

  /** Cleans the headers of a copied table, and gives the order that they showed. */
  takeCopies(columns: Column[]): SortKey[] {
    const order: SortKey[] = [];
    for (const { cell, index, name, label } of columns) {
      for (const { dataset } of takeCopies(cell.querySelectorAll<HTMLElement>(`:scope>[${BUTTON}]`))) {
        const direction = dataset['sortButton'];
        if (direction === 'ascending' || direction === 'descending') {
          order[Number(dataset['rank'] ?? 1) - 1] = { column: index, name, direction };
        }
        cell.removeAttribute('aria-sort');
        cell.removeAttribute(HEADER);
        if (cell.abbr === label) cell.removeAttribute('abbr');
        if (cell.localName === 'td') cell.removeAttribute('role');
      }
    }
    return order.filter(Boolean);
  }

  render(columns: Column[], order: readonly SortKey[], buttonLabel: string): void {
    const attributes = this.#attributes;
    for (const { cell, index } of this.columns) {
      if (!columns.some((column) => column.cell === cell)) attributes.restore(cell);
      // A morph may have made one of the page's own buttons out of it.
      if (!this.#buttons.get(index)!.hasAttribute(BUTTON)) this.#buttons.delete(index);
      if (columns.some((column) => column.index === index)) continue;
      discard(this.#buttons.get(index));
      this.#buttons.delete(index);
    }
    this.columns = columns;

    for (const { cell, index, label } of columns) {
      const button = this.#buttons.get(index) ?? make<HTMLButtonElement>(cell, 'button', { type: 'button' });
      const at = order.findIndex(({ column }) => column === index);
      const direction = order[at]?.direction;
      this.#buttons.set(index, button);
      write(button, BUTTON, direction ?? '');
      write(button, 'data-rank', direction && order[1] ? String(at + 1) : null);
      write(button, 'aria-label', fill(buttonLabel, { column: label }));
      if (cell.lastChild !== button) {
        cell.append(button);
        refocus(button);
      }
      attributes.set(cell, HEADER, '');
      // ARIA allows it on one header at a time.
      attributes.set(cell, 'aria-sort', at ? null : direction!);
      // Screen readers say `abbr` with each cell of the column, in place of a name that includes the button's.
      if (cell.localName === 'th') attributes.setDefault(cell, 'abbr', label);
      else attributes.setDefault(cell, 'role', 'columnheader');
    }
  }
}
