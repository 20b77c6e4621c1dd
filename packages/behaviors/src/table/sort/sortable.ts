import { actions, props, styles } from 'hasa';
import { join } from '../model/join.js';
import type { SortDirection, SortKey } from './order.js';
import { Sorter } from './sorter.js';

declare global {
  interface ReadyMadeBehaviorMap {
    sortable: Sortable;
  }
  interface ReadyMadeEventMap {
    /** Before rows move. Cancel it to sort them elsewhere: the headers show the new order all the same. */
    'sortable:sort': CustomEvent<{ order: SortKey[] }>;
    /** After a user or a script has changed the order. */
    'sortable:change': CustomEvent<{ order: SortKey[] }>;
  }
}

/** How `sort` treats the present order. */
export interface SortOptions {
  /** Keep the present keys, as a click with Shift does. Default: `false`. */
  add?: boolean | undefined;
}

const CSS = `
  [data-sort-header] {
    cursor: pointer;
    user-select: none;
  }
  [data-sort-button] {
    all: unset;
    outline: revert;
    display: inline-flex;
    align-items: center;
    justify-content: center;
    min-width: 24px;
    height: 24px;
    margin-block: -12px;
    vertical-align: middle;
    font-size: 0.75em;
  }
  [data-sort-button]::before {
    content: "";
    width: 0.8em;
    height: 1.1em;
    background: currentColor;
    clip-path: polygon(50% 15%, 100% 75%, 0 75%);
  }
  [data-sort-button=""]::before {
    opacity: 0.6;
    clip-path: polygon(50% 0, 100% 40%, 0 40%, 50% 0, 50% 100%, 0 60%, 100% 60%, 50% 100%);
  }
  [data-sort-button="descending"]::before {
    scale: 1 -1;
  }
  [data-sort-button]::after {
    content: attr(data-rank);
  }
  @media (forced-colors: active) {
    [data-sort-button]::before {
      background: CanvasText;
    }
  }
  /*
   * This matches nothing. Under a rule such as \`:nth-child(odd)\`, Firefox visits all later rows at each move, which
   * is quadratic. Once it has tried to count rows from the end, it only marks their parent.
   */
  @supports (-moz-appearance: none) {
    hasa-status ~ table > tbody > :nth-last-child(0) {
      order: 0;
    }
  }
  hasa-status {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/**
 * Sorts a table by its headers, and tells each column's type from its cells.
 * It goes on the table, on the header row, or on the data rows that are to take part.
 *
 * @example
 * <tr has="sortable" sortable-order="Population descending">
 */
export class Sortable {
  static readonly host = 'table, tr';

  readonly props = props(this, {
    /** Such as `Country, Population descending`. It reads as the present order. Default: what `aria-sort` says, or source order. */
    order: String,
    /** Never move rows, as a server sorts them. Default: `false`. */
    manual: Boolean,
    /** Rows that a `rowspan` joins sort one by one, each with a copy of the shared cell. Default: `false`. */
    splitSpans: Boolean,
    /** The name of each button. Default: `Sort by {column}`. */
    buttonLabel: { default: 'Sort by {column}' },
    /** Announces an order. Default: `Sorted by {order}`. */
    sortedLabel: { default: 'Sorted by {order}' },
    /** One key of that order. Default: `{column}, ascending`. */
    ascendingLabel: { default: '{column}, ascending' },
    /** One key of that order. Default: `{column}, descending`. */
    descendingLabel: { default: '{column}, descending' },
    /** Announces source order. Default: `Original order`. */
    resetLabel: { default: 'Original order' },
  });

  readonly #sorter = join(this, {
    stage: 'order',
    Controller: Sorter,
    props: this.props,
    stateProps: ['order'],
  });

  constructor() {
    styles(this, CSS);
    actions(this, {
      sort: (_event, { params }) =>
        this.sort(params['column'] as string, params['direction'] as SortDirection | undefined),
      reset: () => this.reset(),
    });
  }

  propsChangedCallback(): void {
    this.#sorter().table.invalidate();
  }

  /** The present keys, the main one first. Source order has none. It can be set to earlier keys, or to an order as text. */
  get order(): SortKey[] {
    return this.#sorter().order;
  }

  set order(order: readonly SortKey[] | string) {
    const text =
      typeof order === 'string'
        ? order
        : order.map(({ column, direction }) => `${column} ${direction}`).join();
    this.#sorter().sortByText(this, text);
  }

  /** Sorts by a column: its index from 0, its `data-column`, or its header's text. Default direction: ascending. */
  sort(column: number | string, direction: SortDirection = 'ascending', options: SortOptions = {}): void {
    this.#sorter().sortBy(this, column, direction, { add: !!options.add });
  }

  /** Goes back to source order. */
  reset(): void {
    this.#sorter().change(this, []);
  }
}
