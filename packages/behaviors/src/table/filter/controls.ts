import type { Patches } from 'hasa';
import { make } from '../model/hand-over.js';
import type { Head } from '../model/head.js';
import { fill, write } from '../model/labels.js';
import { isGenerated } from '../model/nodes.js';
import type { TableModel } from '../model/table-model.js';
import { ALL, type FilterProps, type Queries } from './filter-props.js';

export type Field = HTMLInputElement;

/** The bars that a table keeps. Any other came with a copy of the page's HTML. */
const liveBars = new WeakSet<Element>();

/** The search box and the column filters, generated or the author's. */
export class Controls {
  readonly status: HTMLElement;
  readonly #table: TableModel;
  readonly #bar: HTMLElement;
  readonly #row: HTMLTableRowElement;
  readonly #generated = new Map<number, Field>();
  /** The author's fields, with the index of each one's column. */
  #authored = new Map<Field, number>();
  readonly #seen = new WeakSet<Field>();
  /** What the row of filters was last drawn for. */
  #drawnRow: string | undefined;
  #drawnHead: Head | undefined;

  constructor(table: TableModel) {
    this.#table = table;
    this.#bar = make(table, 'hasa-filter');
    this.#row = make(table, 'tr', { 'data-filter-row': '' });
    this.status = this.#bar.appendChild(make(table, 'span', { role: 'status' }));
    liveBars.add(this.#bar);
  }

  get searchBox(): Field | undefined {
    return this.#generated.get(ALL);
  }

  get authoredFields(): Field[] {
    return [...this.#authored.keys()];
  }

  indexOf(field: Field): number | undefined {
    return this.#authored.get(field) ?? [...this.#generated].find(([, each]) => each === field)?.[0];
  }

  /** Removes the bar that came with a copy of the page, and says whether there was one. */
  removeCopy(): boolean {
    for (
      let at = this.#table.element.previousElementSibling;
      at && isGenerated(at);
      at = at.previousElementSibling
    ) {
      if (at.localName !== 'hasa-filter' || liveBars.has(at)) continue;
      at.remove();
      return true;
    }
    return false;
  }

  /** Finds the author's fields. Gives the text of those that are new and have any. */
  findAuthored({ input }: FilterProps): Queries {
    const { element, head } = this.#table;
    const fields = (this.#authored = new Map<Field, number>());
    if (input) {
      const own = (element.getRootNode() as Document).getElementById?.(input) as Field | null;
      if (own && 'value' in own) fields.set(own, ALL);
      else if (element.isConnected && element.ownerDocument.readyState !== 'loading')
        this.#table.report('missing-input', `is to be filtered by "${input}", but no field has that id.`);
    }
    for (const [row, line] of head.lines) {
      for (const own of row.querySelectorAll<Field>('[data-column-filter]')) {
        const index = line.findIndex((cell) => cell?.contains(own));
        if (index >= 0) fields.set(own, index);
      }
    }
    const texts: Queries = new Map();
    for (const [field, index] of fields) {
      if (!this.#seen.has(field) && field.value) texts.set(index, field.value);
      this.#seen.add(field);
    }
    return texts;
  }

  draw(patches: Patches, props: FilterProps, queries: Queries): void {
    if (props.input) {
      this.searchBox?.remove();
      this.#generated.delete(ALL);
    } else {
      const field = this.#field(ALL, props.label);
      if (field.parentNode !== this.#bar) this.#bar.prepend(field);
    }
    patches.keep(this.#bar, 'before', this.#table.element, { order: 1, staysInCopies: true });
    this.#drawRow(patches, props);

    const show = (field: Field, index: number): void => {
      const text = queries.get(index) ?? '';
      if (field.value !== text) field.value = text;
    };
    this.#authored.forEach((index, field) => show(field, index));
    this.#generated.forEach(show);
  }

  /** Has the row of filters drawn again. */
  forgetRow(): void {
    this.#drawnHead = undefined;
  }

  #field(index: number, label: string): Field {
    // An empty `form` keeps Enter from submitting a form around the table.
    const field =
      this.#generated.get(index) ??
      make<Field>(this.#table, 'input', { type: 'search', form: '', autocomplete: 'off' });
    write(field, 'aria-label', label);
    write(field, 'placeholder', label);
    this.#generated.set(index, field);
    return field;
  }

  #drawRow(patches: Patches, { columns: isWanted, columnLabel }: FilterProps): void {
    const { head } = this.#table;
    const options = `${isWanted} ${columnLabel}`;
    if (head === this.#drawnHead && options === this.#drawnRow) return;
    this.#drawnHead = head;
    this.#drawnRow = options;
    const row = this.#row;
    const last = head.rows.at(-1);
    if (!last || !isWanted) return patches.undo(row);

    const authored = new Set(this.#authored.values());
    const filtered = new Set(
      head.columns.filter(({ header }) => header.dataset['filter'] !== 'none').map(({ index }) => index),
    );
    const hidden = head.grid.map((column) => column.hidden);
    while (row.cells.length > head.width) row.deleteCell(-1);
    for (const { index, label } of head.grid) {
      const cell = row.cells[index] ?? row.insertCell();
      const field =
        filtered.has(index) &&
        !authored.has(index) &&
        this.#field(index, fill(columnLabel, { column: label }));
      if (!field) cell.replaceChildren();
      else if (field.parentNode !== cell) cell.replaceChildren(field);
      cell.hidden = hidden[index]!;
    }
    patches.keep(row, 'after', last);
  }
}
