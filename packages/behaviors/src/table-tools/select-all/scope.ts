import { dataTable } from '../../table/model/data-table.js';

export type Box = HTMLInputElement;

const CHECKBOX = 'input[type=checkbox]';

/** The checkboxes that a `select-all` stands for. Each list is read from the page as it is now. */
export interface Scope {
  /** The table, fieldset or form. */
  readonly element: Element;
  has(box: Element): box is Box;
  /** Those that are ticked, also out of sight. */
  ticked(): Box[];
  /** Those that show, in order. */
  onPage(): Box[];
  /** Those that pass the filters, on all pages. */
  matching(): Box[];
  /** Calls a listener when boxes come, go, show or hide. */
  watch(listener: () => void, signal: AbortSignal): void;
}

/** Says which checkboxes may take part at all. */
type Filter = (box: Box) => boolean;

/** The column, fieldset or form around a host, whichever is nearest. */
export function scopeOf(host: Box, takesPart: Filter): Scope | undefined {
  const around = host.closest('td, th, fieldset, form, table') ?? host.form;
  if (!around) return undefined;
  const isCell = Element.prototype.matches.call(around, 'tr > td, tr > th');
  return isCell && around.closest('table') ? columnScope(around, takesPart) : groupScope(around, takesPart);
}

/** `querySelectorAll`, which on a form a field of that name would hide. */
export function findAll(element: Element, selector: string): Element[] {
  return [...Element.prototype.querySelectorAll.call(element, selector)];
}

function columnScope(header: Element, takesPart: Filter): Scope {
  const table = dataTable(header.closest('table')!);
  const { element } = table;
  /** A row keeps its box for as long as that is in it, which spares reading thousands of rows at each click. */
  const known = new WeakMap<Element, Box>();
  const findBox = (row: Element, column: number): Box | undefined => {
    const section = row.parentElement!;
    if (section !== element && (section.parentElement !== element || section.localName !== 'tbody'))
      return undefined;
    const cell = table.cellsOf(row)[column];
    // A cell that spans columns holds details, whose checkboxes are about something else.
    if (cell?.parentElement !== row || cell.colSpan > (header as HTMLTableCellElement).colSpan)
      return undefined;
    const box = [...cell.querySelectorAll<Box>(CHECKBOX)].find(takesPart);
    if (box) known.set(row, box);
    return box;
  };
  const boxesIn = (rows: Iterable<Element | null>): Box[] => {
    const column = table.cellsOf(header.parentElement!).findIndex((cell) => cell === header);
    const boxes: Box[] = [];
    for (const row of rows) {
      const old = row && known.get(row);
      const box = old && row.contains(old) ? old : row && findBox(row, column);
      if (box) boxes.push(box);
    }
    return boxes;
  };
  const withPinned = (rows: readonly Element[]): readonly Element[] => {
    const pinned = findAll(element, ':scope > tbody > [data-pinned]:not([hidden])');
    return pinned.length ? [...new Set([...rows, ...pinned])].sort(byPosition) : rows;
  };
  return {
    element,
    has: (box): box is Box => element.contains(box) && boxesIn([box.closest('tr')])[0] === box,
    ticked() {
      const rows = new Set(findAll(element, `${CHECKBOX}:checked`).map((box) => box.closest('tr')));
      return boxesIn(rows).filter(({ checked }) => checked);
    },
    onPage: () => boxesIn(withPinned(table.pageRows)),
    matching: () => boxesIn(withPinned(table.matchingRows)),
    watch(listener, signal) {
      signal.addEventListener('abort', table.watch(listener));
      observe(element, { attributeFilter: ['disabled', 'checked'] }, listener, signal);
    },
  };
}

function groupScope(element: Element, takesPart: Filter): Scope {
  const has = (box: Element): box is Box =>
    box.matches(CHECKBOX) && Node.prototype.contains.call(element, box) && takesPart(box as Box);
  const all = (): Box[] => findAll(element, CHECKBOX).filter(has);
  /** The nearest element that hides a box. The box itself may be hidden for a label that is drawn in its place. */
  const hiderOf = (box: Box): Element | undefined => {
    const hider = Element.prototype.closest.call(box.parentElement, '[hidden]');
    return hider && !hider.contains(element) ? hider : undefined;
  };
  return {
    element,
    has,
    ticked: () => findAll(element, `${CHECKBOX}:checked`).filter(has),
    onPage: () => all().filter((box) => !hiderOf(box)),
    matching: () => all().filter((box) => (hiderOf(box)?.getAttribute('hidden') ?? 'paged') === 'paged'),
    watch(listener, signal) {
      const attributeFilter = ['disabled', 'checked', 'hidden'];
      observe(element, { childList: true, attributeFilter }, listener, signal);
    },
  };
}

function observe(
  element: Element,
  options: MutationObserverInit,
  listener: () => void,
  signal: AbortSignal,
): void {
  const observer = new MutationObserver(listener);
  observer.observe(element, { subtree: true, ...options });
  signal.addEventListener('abort', () => observer.disconnect());
}

function byPosition(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
