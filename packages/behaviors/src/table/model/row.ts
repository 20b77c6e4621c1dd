import type { Block } from './block.js';
import { tidy } from './cell.js';
import type { Child } from './child-list.js';
import {
  type Cell,
  columnsOf,
  isCell,
  type Line,
  ownCells,
  type SpanningCell,
  spanningCells,
} from './grid.js';

/** The values of `hidden` that a table writes. Any other is the page's, and is left alone. */
export type HiddenAs = 'filtered' | 'paged';

/** What a row is by its own markup. Its part in the table also depends on the rows around it. */
export interface Shape {
  readonly kind:
    | 'plain'
    /** `data-pinned`, and `data-pinned="false"`. */
    | 'pinned'
    | 'never pinned'
    /** `data-detail`, or a definition in a list. */
    | 'detail'
    | 'empty'
    /** Only `th` cells. */
    | 'headers'
    /** No content but one spanning `td`. */
    | 'wide';
  /** Only if the row has a span, or is not plain. */
  readonly cells?: readonly SpanningCell[];
  /** A cell spans rows. */
  readonly reachesDown?: boolean;
}

const PLAIN: Shape = { kind: 'plain' };

/** A row of a table or an item of a list, for as long as the page leaves it as it is. */
export class Row {
  readonly element: HTMLElement;
  readonly child: Child;
  readonly shape: Shape;
  /** What its `hidden` attribute says. */
  hidden: HiddenAs | 'by the page' | undefined;
  /** Only if the row has a span, or one reaches it. */
  line: Line | undefined;
  /** A span from the row above reaches it. */
  isJoined = false;
  block: Block | undefined;

  constructor(child: Child, shape: Shape = PLAIN) {
    this.element = child.node as HTMLElement;
    this.child = child;
    this.shape = shape;
    const hidden = this.element.getAttribute('hidden');
    this.hidden =
      hidden === null ? undefined : hidden === 'filtered' || hidden === 'paged' ? hidden : 'by the page';
  }

  /** The cell that covers a column. */
  cellAt(index: number): Cell | undefined {
    if (this.line) return this.line[index];
    // A collection takes time to make, but then finds a far cell much sooner.
    if (index > 8) return (this.element as HTMLTableRowElement).cells?.[index];
    let left = index;
    for (let cell = this.element.firstElementChild; cell; cell = cell.nextElementSibling) {
      if (isCell(cell) && !left--) return cell;
    }
    return undefined;
  }

  get cells(): Line {
    return this.line ?? ownCells(this.element);
  }

  hide(reason: HiddenAs | undefined): void {
    if (this.hidden === reason || this.hidden === 'by the page') return;
    this.hidden = reason;
    if (reason) this.element.setAttribute('hidden', reason);
    else this.element.removeAttribute('hidden');
  }
}

/** Matches the rows whose shape takes a closer look, or their cells. */
export const UNUSUAL = '[colspan],[rowspan],[data-detail],[data-pinned]';

/** Tells most rows at a glance, given that nothing in them is `UNUSUAL`. */
export function hasDataCell(row: Element): boolean {
  const first = row.firstElementChild;
  return first?.localName === 'td' ? !!first.nextElementSibling : row.lastElementChild?.localName === 'td';
}

export function shapeOfRow(row: Element): Shape {
  const cells = spanningCells(row);
  const kind = kindOfRow(row, cells);
  const reachesDown = cells.some(({ rows }) => rows > 1);
  const hasSpans = reachesDown || cells.some(({ columns }) => columns > 1);
  return kind === 'plain' && !hasSpans ? PLAIN : { kind, cells, reachesDown };
}

export function shapeOfItem(item: Element): Shape {
  if (item.matches('dd,dt+dt,[data-detail]')) return { kind: 'detail' };
  return pinningOf(item) === 'pinned' ? { kind: 'pinned' } : PLAIN;
}

/** Whether a row belongs to the one before it: it says so, or its only content is one spanning `td`. */
export function looksLikeDetail(row: Element): boolean {
  const { kind } = shapeOfRow(row);
  return kind === 'detail' || kind === 'wide';
}

function kindOfRow(row: Element, spanning: readonly SpanningCell[]): Shape['kind'] {
  const pinning = pinningOf(row);
  if (pinning === 'pinned') return pinning;
  if (row.hasAttribute('data-detail')) return 'detail';
  const cells = spanning.map(({ cell }) => cell);
  // An empty row that is hidden or has an id waits for details.
  const isWaiting = (): boolean => row.matches('[id],[hidden=""],[hidden=hidden]');
  if (cells.length < 2 && cells.every(isEmpty) && !isWaiting()) return 'empty';
  if (pinning) return pinning;
  if (cells.every(({ localName }) => localName === 'th')) return 'headers';
  if (!spanning.some(({ columns }) => columns > 1)) return 'plain';
  const [filled, other] = cells.filter((cell) => columnsOf(cell) > 1 || !isEmpty(cell));
  return !other && filled!.localName === 'td' ? 'wide' : 'plain';
}

function pinningOf(row: Element): 'pinned' | 'never pinned' | undefined {
  const value = row.getAttribute('data-pinned');
  return value === null ? undefined : value === 'false' ? 'never pinned' : 'pinned';
}

function isEmpty(cell: Cell): boolean {
  return !cell.id && !cell.querySelector(':not(br,hr)') && !tidy(cell.textContent);
}
