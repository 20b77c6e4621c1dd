import { actions, props, styles } from 'hasa';
import { HOSTS } from '../model/hosts.js';
import { join } from '../model/join.js';
import { Filterer } from './filterer.js';

declare global {
  interface ReadyMadeBehaviorMap {
    filterable: Filterable;
  }
  interface ReadyMadeEventMap {
    /** After a user or a script has changed a filter. `count` rows show, out of `total`. */
    'filterable:change': CustomEvent<{ query: string; count: number; total: number }>;
  }
}

// A layer's important rules beat the page's, so an item with its own `display` hides too.
const CSS = `
  hasa-filter {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 1em;
    min-height: 1lh;
    margin-block-end: 0.5em;
  }
  [data-filter-row] input {
    box-sizing: border-box;
    width: 100%;
  }
  [hidden="filtered"],
  [data-filter-row] > [hidden] {
    display: none !important;
  }
  ::highlight(hasa-match) {
    background: Mark;
    color: MarkText;
  }
`;

/**
 * Adds a search box that hides the rows or items that do not match.
 * It goes on a table, on its header row, on the data rows that are to take part, or on a list.
 *
 * @example
 * <tr has="filterable" filterable-columns>
 */
export class Filterable {
  static readonly host = HOSTS;

  readonly props = props(this, {
    /** The text to search for. It reads as the present search. Default: none. */
    query: String,
    /** Never hide rows, as a server filters them. Default: `false`. */
    manual: Boolean,
    /** The id of the author's own search field. Default: none, and one is generated. */
    input: String,
    /** Generate a filter for each column. Default: `false`. */
    columns: Boolean,
    /** The name and placeholder of the generated search box. Default: `Search`. */
    label: { default: 'Search' },
    /** The name and placeholder of each generated column filter. Default: `Filter {column}`. */
    columnLabel: { default: 'Filter {column}' },
    /** Shown and announced while there are matches. Default: `Showing {count} of {total}`. */
    countLabel: { default: 'Showing {count} of {total}' },
    /** Shown and announced while there are none. Default: `No matches`. */
    emptyLabel: { default: 'No matches' },
  });

  readonly #filterer = join(this, {
    stage: 'filter',
    Controller: Filterer,
    props: this.props,
    stateProps: ['query'],
  });

  constructor() {
    styles(this, CSS);
    actions(this, {
      filter: (_event, { element, params }) =>
        this.filter(
          (params['text'] ?? (element as HTMLInputElement).value) as string,
          params['column'] as string | undefined,
        ),
      clear: () => this.clear(),
    });
  }

  propsChangedCallback(): void {
    this.#filterer().table.invalidate();
  }

  /** The text that all columns are searched for. */
  get query(): string {
    return this.#filterer().query;
  }

  set query(text: string) {
    this.filter(text);
  }

  /** The text of each column filter that has any, by the column's name. Setting it replaces them all. */
  get filters(): Readonly<Record<string, string>> {
    return this.#filterer().state.filters;
  }

  set filters(filters: Readonly<Record<string, string>>) {
    this.#filterer().change(this, { filters });
  }

  /** How many rows or items show. A row counts as one with its details. */
  get count(): number {
    return this.#filterer().count;
  }

  /** Searches all columns, or sets the filter of one: its index from 0, its `data-column`, or its header's text. */
  filter(text: string, column?: number | string): void {
    this.#filterer().filterBy(this, String(text ?? ''), column);
  }

  /** Empties the search and every column filter. */
  clear(): void {
    this.#filterer().change(this, { query: '', filters: {} });
  }
}
