import { foldText } from '../../shared/fold-text.js';
import type { Block } from '../model/block.js';
import { isHidden } from '../model/cell-parts.js';
import { FIELDS, searchTextOf, tidy } from '../model/cell.js';
import { type Cell, columnsOf } from '../model/grid.js';
import type { Head } from '../model/head.js';
import type { Row } from '../model/row.js';

/** The folded text of rows and cells. Each is read once, but for those with a field, whose text changes with no mutation. */
export class SearchTexts {
  /** Which columns are searched. The texts hold for as long as it stays the same. */
  readonly signature: string;
  readonly #skipped: Set<number>;
  readonly #cellTexts = new WeakMap<Block, Map<Cell, string>>();
  /** Whether cells hide themselves, by their column and their attributes. Asking for each cell would take seconds. */
  readonly #hiddenCells: Map<string, boolean>[] = [];

  constructor(head: Head) {
    this.signature = signatureOf(head);
    this.#skipped = new Set(
      head.grid
        .filter(({ header }) => header?.dataset['filter'] === 'none' || header?.hasAttribute('hidden'))
        .map(({ index }) => index),
    );
  }

  /** The text of each of a block's rows. */
  ofBlock(block: Block): readonly string[] {
    if (block.searchTexts?.reader === this) return block.searchTexts.texts;
    let hasFields = false;
    const texts = block.rows.map((row) => {
      const isTableRow = row.element.localName === 'tr';
      const read = (cell: Element): string => {
        if (isTableRow && !cell.firstElementChild) return tidy(foldText(cell.textContent));
        hasFields ||= hasField(cell);
        return searchTextOf([cell]);
      };
      return this.cellsOf(row).map(read).join('\t');
    });
    if (!hasFields) block.searchTexts = { reader: this, texts };
    return texts;
  }

  ofCell(block: Block, cell: Cell | undefined): string {
    if (!cell || hasField(cell)) return cell ? searchTextOf([cell]) : '';
    let texts = this.#cellTexts.get(block);
    if (!texts) this.#cellTexts.set(block, (texts = new Map()));
    if (!texts.has(cell)) texts.set(cell, searchTextOf([cell]));
    return texts.get(cell)!;
  }

  /** The cells of a row that are searched. An item of a list is its own cell. */
  cellsOf(row: Row): Element[] {
    if (row.element.localName !== 'tr') return [row.element];
    const line = row.cells;
    const cells = line.filter((cell, index): cell is Cell => {
      if (!cell || cell === line[index - 1] || this.#isHidden(cell, index)) return false;
      return !this.#skipped.has(index) || columnsOf(cell) > 1;
    });
    // Cells past the last column still show.
    for (const { cell } of row.shape.cells ?? [])
      if (!line.includes(cell) && !isHidden(cell)) cells.push(cell);
    return cells;
  }

  #isHidden(cell: Cell, index: number): boolean {
    let key = '';
    if (cell.hasAttributes()) {
      // A column picker hides only the cells of the rows that show, so there the header decides.
      const hiddenAs = cell.getAttribute('hidden');
      if (hiddenAs !== null) return hiddenAs !== 'column';
      key = cell.hasAttribute('style') ? `${cell.className}:${cell.style.display}` : cell.className;
    }
    const known = (this.#hiddenCells[index] ??= new Map<string, boolean>());
    let hidden = known.get(key);
    if (hidden === undefined) known.set(key, (hidden = isHidden(cell)));
    return hidden;
  }
}

export function signatureOf({ grid }: Head): string {
  return grid.map(({ header, hidden }) => Number(hidden || header?.dataset['filter'] === 'none')).join('');
}

function hasField(cell: Element): boolean {
  return !!cell.firstElementChild && !!cell.querySelector(FIELDS);
}
