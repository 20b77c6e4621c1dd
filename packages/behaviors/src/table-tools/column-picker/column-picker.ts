import { actions, BehaviorError, emit, on, patches, props, styles } from 'hasa';
import { dataTable } from '../../table/model/data-table.js';
import type { DataTable, TableColumn } from '../../table/types.js';
import { titleOf } from '../column-title.js';
import { ORDER, tableOf } from '../elements.js';
import { ColumnHider } from './hide-columns.js';
import { Panel } from './panel.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'column-picker': ColumnPicker;
  }
  interface ReadyMadeEventMap {
    /** A user or a script has hidden or shown a column. `hidden` has the names of those that are hidden now. */
    'column-picker:change': CustomEvent<{ readonly hidden: readonly string[] }>;
  }
}

const CSS = `
hasa-columns {
  position: relative;
  display: inline-block;
  margin-block-end: 0.5em;
  margin-inline-end: 0.5em;
}
hasa-columns > div {
  position: absolute;
  inset-block-start: calc(100% + 0.25em);
  inset-inline-start: 0;
  z-index: 10;
  box-sizing: border-box;
  inline-size: max-content;
  max-inline-size: 80vw;
  max-block-size: 60vh;
  padding: 0.5em 0.75em;
  overflow: auto;
  border: 1px solid GrayText;
  border-radius: 0.25em;
  outline: none;
  background: Canvas;
  color: CanvasText;
}
hasa-columns label {
  display: flex;
  align-items: center;
  gap: 0.5em;
  min-block-size: 1.75em;
}
hasa-columns > [hidden],
[hidden='column'] {
  display: none !important;
}
@media print {
  hasa-columns {
    display: none;
  }
}
`;

/** On the host once a column has been hidden or shown, for a copy of the page to recall. */
const CHOSEN = 'data-hasa-hidden-columns';

/**
 * Adds a list of checkboxes that hide and show a table's columns. It goes on the table or on its header row.
 *
 * @example
 * <table has="column-picker" column-picker-hidden="Phone, Fax">
 */
export class ColumnPicker {
  static readonly host = 'table, tr';

  readonly props = props(this, {
    /** The columns that start hidden, with commas between them. Default: none. */
    hidden: { default: '' },
    /** The button's text. Default: `Columns`. */
    label: { default: 'Columns' },
  });

  readonly #patches = patches(this);
  readonly #cellPatches = patches(this, { authorChanged: () => queueMicrotask(() => this.#draw()) });
  readonly #hider = new ColumnHider(this.#cellPatches);
  readonly #host: Element;
  readonly #panel: Panel;
  /** The names of the hidden columns, once they are not those of the markup. */
  #chosen: readonly string[] | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(host: Element) {
    this.#host = host;
    this.#panel = new Panel(host.ownerDocument, {
      opening: () => this.#draw(),
      toggle: (name) => this.toggle(name),
    });
    const recalled = this.#patches.recall(host, CHOSEN);
    if (typeof recalled === 'string') this.#remember(new URLSearchParams(recalled).getAll(''));
    styles(this, CSS);
    actions(this, {
      hide: (_event, { params }) => this.hide(String(params['column'])),
      show: (_event, { params }) => this.show(String(params['column'])),
      toggle: (_event, { params }) => this.toggle(String(params['column'])),
    });
    on(this, ['pointerdown', 'focusin'], (event) => this.#panel.closeUnlessIn(event), { target: 'document' });
    // Print shows the rows of every page.
    on(this, 'beforeprint', () => this.#draw('all'), { target: 'window' });
  }

  /** The names of the hidden columns. A column that the table lacks is ignored in a write, as in a saved list. */
  get hidden(): string[] {
    return this.#hiddenColumns.map(({ name }) => name);
  }

  set hidden(columns: readonly (number | string)[]) {
    if (!Array.isArray(columns)) {
      const problem = `was given ${String(columns)} as its hidden columns. Give a list of names.`;
      throw new BehaviorError('invalid-prop', problem, { element: this.#host });
    }
    const before = JSON.stringify(this.hidden);
    this.#remember(columns.map(String));
    this.#draw();
    const { hidden } = this;
    if (JSON.stringify(hidden) !== before) emit(this, 'change', { hidden });
  }

  /** Hides a column, given its `data-column`, its header's text, or its index from 0. */
  hide(column: number | string): void {
    this.hidden = [...this.hidden, this.#nameOf(column)];
  }

  /** Shows a column again. */
  show(column: number | string): void {
    const name = this.#nameOf(column);
    this.hidden = this.hidden.filter((other) => other !== name);
  }

  /** Hides a column that shows, and shows one that is hidden. */
  toggle(column: number | string): void {
    if (this.hidden.includes(this.#nameOf(column))) this.show(column);
    else this.hide(column);
  }

  /** @internal */
  connectedCallback(): void {
    this.#stopWatching = this.#table.watch(() => this.#draw());
    // The table's other behaviors attach first, as they may say which row is its header.
    queueMicrotask(() => this.#draw());
  }

  /** @internal */
  connectedMoveCallback(): void {
    this.disconnectedCallback();
    this.connectedCallback();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** @internal */
  propsChangedCallback(changes: { hidden?: unknown }): void {
    if (changes.hidden) {
      this.#chosen = undefined;
      this.#patches.undo(this.#host, CHOSEN);
    }
    this.#draw();
  }

  get #table(): DataTable {
    return dataTable(this.#host);
  }

  /** Of the columns under one header, the first stands for all. */
  get #hiddenColumns(): TableColumn[] {
    const { columns } = this.#table;
    const names = this.#chosen ?? this.props.hidden.split(',');
    const headers = new Set(names.map((name) => findColumn(columns, name)?.header));
    return columns.filter(({ header }) => header && headers.delete(header));
  }

  #nameOf(wanted: number | string): string {
    const { columns } = this.#table;
    const header = findColumn(columns, String(wanted))?.header;
    if (header) return columns.find((column) => column.header === header)!.name;
    const names = columns.map(({ name }) => `"${name}"`).join(', ') || 'none';
    const problem = `has no column "${wanted}". It has ${names}.`;
    throw new BehaviorError('unknown-column', problem, { element: this.#host });
  }

  #remember(names: readonly string[]): void {
    this.#chosen = names;
    this.#patches.set(this.#host, CHOSEN, String(new URLSearchParams(names.map((name) => ['', name]))));
  }

  #draw(rows: 'shown' | 'all' = 'shown'): void {
    if (!this.#stopWatching) return;
    const table = this.#table;
    const { columns } = table;
    const element = tableOf(this.#host);
    const hidden = new Set(this.#hiddenColumns.map(({ header }) => header));
    const hideCells = (): void => {
      const indexes = table.columns.filter(({ header }) => hidden.has(header)).map(({ index }) => index);
      this.#hider.hide(element, indexes, rows);
    };
    hideCells();
    // `sortable-split-spans` copies a changed cell anew when the table is next read, and that copy needs hiding too.
    if (hidden.size && element.querySelector('tr > [data-hasa-generated]')) hideCells();

    // After the cells, or a column that is being shown would pass for one that the page hides.
    const choices = columns
      .filter(({ header, label }, at) => label && header !== columns[at - 1]?.header)
      .filter((column) => hidden.has(column.header) || isOffered(column))
      .map((column) => ({
        name: column.name,
        title: titleOf(table, column),
        isShown: !hidden.has(column.header),
      }));
    this.#panel.draw(choices, this.props.label);
    if (choices.length)
      this.#patches.keep(this.#panel.element, 'before', element, { order: ORDER.columnPicker });
    else this.#patches.undo(this.#panel.element);
  }
}

/** A column that the page itself hides is not the user's to show. */
function isOffered({ header, hidden }: TableColumn): boolean {
  return !hidden && header?.dataset['columnPicker'] !== 'none';
}

function findColumn(columns: readonly TableColumn[], wanted: string): TableColumn | undefined {
  const text = wanted.trim().toLowerCase();
  return (
    columns.find(({ name }) => name.toLowerCase() === text) ??
    columns.find(({ label }) => !!label && label.toLowerCase() === text) ??
    columns.find(({ index }) => String(index) === text)
  );
}
