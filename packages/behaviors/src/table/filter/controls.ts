import { FILTER_ROW, type Head } from '../model/head.js';
import type { LiveTable } from '../model/live-table.js';
import { searchedTables } from '../model/succession.js';
import { discard, fill, keepBefore, make, refocus, takeCopies, write } from '../model/widgets.js';
import type { Filterable } from './filterable.js';

/** Stands for the search of all columns, among the indexes of columns. */
export const ALL = -1;

const COLUMN_FILTER = 'data-column-filter';

type Field = HTMLInputElement;

/** The search box and the column filters, generated or the author's. They show `queries`, which outlasts them. */
export class Controls {
  readonly status: HTMLElement;
  readonly #table: LiveTable;
  readonly #queries: Map<number, string>;
  readonly #bar: HTMLElement;
  readonly #generated = new Map<number, Field>();
  readonly #seen = new WeakSet<Field>();
  #row: HTMLTableRowElement | undefined;
  /** Each field with the index of its column. */
  fields = new Map<Field, number>();

  constructor(table: LiveTable, queries: Map<number, string>) {
    this.#table = table;
    this.#queries = queries;
    this.#bar = make(table.element, 'hasa-filter');
    this.status = this.#bar.appendChild(make(table.element, 'span', { role: 'status' }));
  }

  /** Returns whether a field that is new to it came with text, which is now among the queries. */
  render(props: Filterable['props']): boolean {
    const { element, head } = this.#table;
    const before = JSON.stringify([...this.#queries]);
    const fields = (this.fields = new Map<Field, number>());
    this.#adopt(keepBefore(element, this.#bar)?.querySelector('input'), ALL);

    if (props.input) {
      discard(this.#generated.get(ALL));
      const own = (element.getRootNode() as Document).getElementById?.(props.input) as Field | null;
      if (own && 'value' in own) fields.set(own, ALL);
      else if (element.ownerDocument.readyState !== 'loading') {
        this.#table.report(
          'missing-input',
          `is to be filtered by "${props.input}", but no field has that id.`,
        );
      }
    } else {
      const field = this.#field(ALL, props.label);

      searchedTables.set(field, this.#table);
      if (field.parentNode !== this.#bar) this.#bar.prepend(field);
    }

    for (const { cells } of head.lines.values()) {
      for (const [index, cell] of cells.entries()) {
        const own = cell?.querySelector<Field>(`[${COLUMN_FILTER}]`);
        if (own && !fields.has(own)) fields.set(own, index);
      }
    }
    this.#renderRow(head, props);

    for (const [field, index] of fields) {
      if (!this.#seen.has(field)) this.#adopt(field, index);
      this.#seen.add(field);
      const query = this.#queries.get(index) ?? '';
      if (field.value !== query) field.value = query;
      // The attribute is what a copy of the page's HTML keeps.
      if (this.#generated.get(index) === field) write(field, 'value', query);
    }
    return before !== JSON.stringify([...this.#queries]);
  }

  takeFocusFrom({ selectionStart, selectionEnd }: Field): void {
    const field = this.#generated.get(ALL);
    field?.focus({ preventScroll: true });
    field?.setSelectionRange(selectionStart, selectionEnd);
  }

  remove(): void {
    discard(this.#bar);
    if (this.#row?.hasAttribute(FILTER_ROW)) discard(this.#row);
  }

  #adopt(field: Field | null | undefined, index: number): void {
    if (field?.value) this.#queries.set(index, field.value);
  }

  #field(index: number, label: string): Field {
    // An empty `form` keeps Enter from submitting a form around the table.
    const attributes = { type: 'search', form: '', autocomplete: 'off' };
    const field = this.#generated.get(index) ?? make<Field>(this.#bar, 'input', attributes);
    write(field, 'aria-label', label);
    write(field, 'placeholder', label);
    this.#generated.set(index, field);
    this.fields.set(field, index);
    return field;
  }

  #renderRow({ rows, width, columns }: Head, props: Filterable['props']): void {
    const last = rows.at(-1);
    const copies = takeCopies(last?.parentNode!.querySelectorAll(`:scope>[${FILTER_ROW}]`) ?? []);
    for (const field of copies[0]?.querySelectorAll('input') ?? []) {
      this.#adopt(field, field.closest('td')!.cellIndex);
    }
    // A morph may have made one of the page's own rows out of it.
    if (!this.#row?.hasAttribute(FILTER_ROW)) this.#row = undefined;
    if (!last || !props.columns) return discard(this.#row);

    const row = (this.#row ??= make<HTMLTableRowElement>(last, 'tr', { [FILTER_ROW]: '' }));
    const authored = new Set(this.fields.values());
    while (row.cells.length > width) row.deleteCell(-1);
    for (let index = 0; index < width; index++) {
      const cell = row.cells[index] ?? row.insertCell();
      const column = columns.find((each) => each.index === index && each.cell.dataset['filter'] !== 'none');
      const field =
        column &&
        !authored.has(index) &&
        this.#field(index, fill(props.columnLabel, { column: column.label }));
      if (!field) cell.replaceChildren();
      else if (field.parentNode !== cell) cell.replaceChildren(field);
    }
    if (last.nextElementSibling !== row) last.after(row);
    refocus(row);
  }
}
