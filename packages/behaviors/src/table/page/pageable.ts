import { actions, BehaviorError, lifecycle, props, styles } from 'hasa';
import { HOSTS } from '../model/hosts.js';
import { join } from '../model/join.js';
import { DEFAULT_SIZE, parseSize, parseWhole } from './page-props.js';
import { Pager } from './pager.js';

declare global {
  interface ReadyMadeBehaviorMap {
    pageable: Pageable;
  }
  interface ReadyMadeEventMap {
    /** After a user or a script has changed the page or its size. */
    'pageable:change': CustomEvent<{ page: number; pageCount: number; pageSize: number }>;
  }
}

// A layer's important rules beat the page's, so an item with its own `display` hides too.
const CSS = `
  hasa-pager,
  hasa-pager > :is(nav, label) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em;
  }
  hasa-pager {
    gap: 0.5em 1.5em;
    margin-block: 0.5em;
    font-variant-numeric: tabular-nums;
  }
  hasa-pager > [role="status"] {
    margin-inline-end: auto;
  }
  hasa-pager > label {
    gap: 0.5em;
  }
  hasa-pager > nav > * {
    box-sizing: border-box;
    min-width: 2em;
    text-align: center;
  }
  hasa-pager :is(button, select) {
    min-height: max(2em, 24px);
    font: inherit;
  }
  hasa-pager button {
    padding: 0 0.5em;
    border: 1px solid transparent;
    border-radius: 0.3em;
    background: none;
    color: inherit;
    cursor: pointer;
  }
  hasa-pager button:not([aria-disabled]):hover {
    background: color-mix(in srgb, currentColor 10%, transparent);
  }
  hasa-pager button[aria-current] {
    border-color: currentColor;
    font-weight: bold;
  }
  hasa-pager button[aria-disabled] {
    opacity: 0.5;
    cursor: default;
  }
  [hidden="paged"],
  hasa-pager > [hidden] {
    display: none !important;
  }
  @media (forced-colors: active) {
    hasa-pager button[aria-current] {
      text-decoration: underline;
    }
  }
  @media print {
    hasa-pager {
      display: none !important;
    }
  }
`;

/**
 * Shows a table or a list one page at a time, with a pager under it. The rows of other pages are hidden and never
 * removed, so they are still searched, and their fields still submit.
 *
 * @example
 * <table has="sortable filterable pageable" pageable-size="50">
 */
export class Pageable {
  static readonly host = HOSTS;

  readonly props = props(this, {
    /** How many rows a page has, or `all`. It reads as the present size. Default: 25. */
    size: { parse: parseSize, default: DEFAULT_SIZE },
    /** The page to show, from 1. It reads as the present page. Default: 1. */
    page: { parse: (text: string) => parseWhole(text, 1), default: 1 },
    /** The sizes that the user can choose from. With none there is no choice. Default: `10 25 50 100 all`. */
    sizes: {
      parse: (text: string) => text.match(/[^\s,]+/g)?.map(parseSize) ?? [],
      default: () => [10, 25, 50, 100, Infinity],
    },
    /** Never hide rows, as a server sends one page at a time. Default: `false`. */
    manual: Boolean,
    /** With `manual`: how many rows all pages have. Default: unknown, so a full page has one after it. */
    total: { parse: (text: string) => parseWhole(text, 0) },
    /** The name of the pager. Default: `Pagination`. */
    label: { default: 'Pagination' },
    /** Default: `Previous`. */
    previousLabel: { default: 'Previous' },
    /** Default: `Next`. */
    nextLabel: { default: 'Next' },
    /** The name of each numbered button. Default: `Page {page}`. */
    pageLabel: { default: 'Page {page}' },
    /** The label of the choice of size. Default: `Per page`. */
    sizeLabel: { default: 'Per page' },
    /** The choice of all rows. Default: `All`. */
    allLabel: { default: 'All' },
    /** Shown and announced. It may also have `{page}` and `{pages}`. Default: `{first}–{last} of {count}`. */
    countLabel: { default: '{first}–{last} of {count}' },
    /** Takes its place while there are no rows. Default: `Nothing to show`. */
    emptyLabel: { default: 'Nothing to show' },
  });

  readonly #element = lifecycle(this).element;
  readonly #pager = join(this, {
    stage: 'page',
    Controller: Pager,
    props: this.props,
    stateProps: ['page', 'size'],
  });

  constructor() {
    styles(this, CSS);
    actions(this, 'next', 'previous');
    actions(this, { goTo: (_event, { params }) => this.goTo(Number(params['page'])) });
  }

  propsChangedCallback(): void {
    this.#pager().table.invalidate();
  }

  /** The present page, from 1. Setting it is the same as `goTo`. */
  get page(): number {
    return this.#pager().table.state.page;
  }

  set page(page: number) {
    this.goTo(page);
  }

  /** How many pages there are. It is 1 when there are no rows. */
  get pageCount(): number {
    return this.#pager().pageCount;
  }

  /** How many rows a page has. `Infinity` stands for all. */
  get pageSize(): number {
    return this.#pager().state.pageSize;
  }

  set pageSize(pageSize: number) {
    if (!(pageSize >= 1) || Math.floor(pageSize) !== pageSize)
      this.#refuse(`have pages of ${String(pageSize)} rows`);
    this.#pager().table.setState({ pageSize });
  }

  /** Shows a page. A number past either end goes to that end. */
  goTo(page: number): void {
    if (Math.floor(page) !== page) this.#refuse(`go to page ${String(page)}`);
    this.#pager().goTo(page);
  }

  /** Shows the next page, if there is one. */
  next(): void {
    this.goTo(this.page + 1);
  }

  /** Shows the page before, if there is one. */
  previous(): void {
    this.goTo(this.page - 1);
  }

  #refuse(request: string): never {
    throw new BehaviorError('invalid-page', `cannot ${request}. Give a whole number from 1.`, {
      element: this.#element,
    });
  }
}
