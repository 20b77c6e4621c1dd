declare global {
  interface ReadyMadeEventMap {
    /** After a user or a script has changed a table's order, filters or page. It bubbles from the table or list. */
    'table:change': CustomEvent<TableChange>;
  }
}

/** All that a user can choose of a table's rows. */
export interface TableState {
  /** As in `sortable-order`: `Country, Population descending`. Source order is the empty text. */
  readonly order: string;
  /** The text that all columns are searched for. */
  readonly query: string;
  /** The text of each column filter that has any, by the column's `name`. */
  readonly filters: Readonly<Record<string, string>>;
  /** From 1. */
  readonly page: number;
  /** How many rows a page has. `Infinity` stands for all. */
  readonly pageSize: number;
}

/** The detail of `table:change`. */
export interface TableChange {
  readonly state: TableState;
  /** The state for the address of a request: `order`, `query`, `filters[name]`, `page` and `pageSize`. */
  readonly params: URLSearchParams;
  /** Aborts at the next change. Give it to `fetch`, and a late reply cannot overwrite a newer one. */
  readonly signal: AbortSignal;
  /** Marks the table as busy until a request ends. If it fails, the order and the page go back to those that show. */
  waitUntil(this: void, request: PromiseLike<unknown>): void;
}

/** One column of a table's grid. */
export interface TableColumn {
  /** From 0. Hidden columns count. */
  readonly index: number;
  /** The cell that heads it. Columns under one spanning header share it. */
  readonly header: HTMLTableCellElement | undefined;
  /** What the header says. It is empty for a column of checkboxes or buttons. */
  readonly label: string;
  /** What `TableState` calls it: its `data-column`, or its label, or else its index. No two columns share one. */
  readonly name: string;
  /** Whether its header is hidden. */
  readonly hidden: boolean;
}

/** A table or a list, as `sortable`, `filterable` and `pageable` see it. Every member is up to date when it is read. */
export interface DataTable {
  /** The `table`, or the list. */
  readonly element: HTMLElement;
  /** A list has none. */
  readonly columns: readonly TableColumn[];
  /** The data rows or items, in the present order. Headers, headings, details, totals and rows that the page hid are left out. */
  readonly rows: readonly HTMLElement[];
  /** Those of `rows` that pass the filters, on all pages. */
  readonly matchingRows: readonly HTMLElement[];
  /** Those of `matchingRows` that are on the present page. */
  readonly pageRows: readonly HTMLElement[];
  readonly state: TableState;
  /** What the markup asks for, and so the state before anyone changes it. */
  readonly defaultState: TableState;
  /**
   * Changes some parts of the state at once. Unless `page` is given, a new order or filter goes to page 1.
   * Unknown columns and bad values are ignored. A part whose behavior has not attached yet waits for it.
   */
  setState(state: Partial<TableState>): void;
  /** The cell that covers each column in any row of the table, under the spans that the author wrote. */
  cellsOf(row: Element): readonly (HTMLTableCellElement | undefined)[];
  /** The text that a cell or an item shows, on one line, whether or not its row is hidden. */
  textOf(cell: Element): string;
  /** Calls a listener after each change to the state, the rows or the columns. Gives a function that stops it. */
  watch(listener: () => void): () => void;
}
