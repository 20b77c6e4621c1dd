import { emit } from 'hasa';
import type { Block } from '../model/block.js';
import { Controller, type Member } from '../model/controller.js';
import { StateProp } from '../model/state-prop.js';
import type { PageStep } from '../model/steps.js';
import { NO_VIEW, type View } from '../model/view.js';
import type { TableState } from '../types.js';
import { DEFAULT_SIZE, leniently, type PageProps, parseSize, parseWhole } from './page-props.js';
import { PagerBar } from './pager-bar.js';
import { listenForTargets, targetIn } from './reveal.js';

/** On the table, so that a copy of the page has the page and its size. */
const PAGED_AT = 'data-paged-at';

/** Titles and headers may stand among the first rows of a body. */
const SPARE_ROWS = 30;

const parsePage = (text: string): number => parseWhole(text, 1);

/** Pages one table or list. */
export class Pager extends Controller<PageProps> implements PageStep {
  readonly #bar = new PagerBar(this.table, {
    goTo: (page) => this.goTo(page),
    resize: (pageSize) => this.table.setState({ pageSize }),
  });
  readonly #pageProp = new StateProp<PageProps, 'page'>('page');
  readonly #sizeProp = new StateProp<PageProps, 'size'>('size');
  /** It may be past the last page while the rows are still to come. */
  #page = 1;
  #size = DEFAULT_SIZE;
  /** How many rows all pages have. */
  #count = 0;
  /** A server that gives no total has filled this page, so there may be another. */
  #isOpenEnded = false;
  #hasStarted = false;
  /** The end of the address that the page was opened with, until its target has been shown. */
  #hash = '';
  #isPrinting = false;

  get state(): Pick<TableState, 'page' | 'pageSize'> {
    return { page: this.#page, pageSize: this.#size };
  }

  get defaultState(): Pick<TableState, 'page' | 'pageSize'> {
    return {
      page: leniently(parsePage, this.#pageProp.attributeOn(this.leader)) ?? 1,
      pageSize: leniently(parseSize, this.#sizeProp.attributeOn(this.leader)) ?? DEFAULT_SIZE,
    };
  }

  get pageCount(): number {
    return Math.max(Math.ceil(this.#count / this.#size), 1) + Number(this.#isOpenEnded);
  }

  goTo(page: number): void {
    this.table.flush();
    const last = this.#count ? this.pageCount : Infinity;
    this.table.setState({ page: Math.max(Math.min(page, last), 1) }, { pageFirst: this.table.isMoving });
  }

  setState({ page, pageSize }: Partial<TableState>): void {
    if (pageSize !== undefined && pageSize !== this.#size) {
      // The first row of the page stays in view.
      this.#page = this.#page > 1 ? Math.floor(((this.#page - 1) * this.#size) / pageSize) + 1 : 1;
      this.#size = pageSize;
    }
    if (page !== undefined) this.#page = this.#size === Infinity ? 1 : page;
  }

  rewind(): void {
    this.#page = 1;
  }

  announce(): void {
    emit(this.leader.behavior, 'change', { ...this.state, pageCount: this.pageCount });
  }

  hideEarly(): void {
    const { element, reader } = this.table;
    const { size, manual } = this.leader.props;
    if (manual || [...reader.hosts].some((row) => row.parentElement?.localName !== 'thead')) return;
    let room = size + SPARE_ROWS;
    for (const body of (element as HTMLTableElement).tBodies ?? []) {
      for (let row = body.firstElementChild; row; row = row.nextElementSibling) {
        if (--room < 0 && row.localName === 'tr' && !row.hasAttribute('hidden'))
          row.setAttribute('hidden', 'paged');
      }
    }
  }

  prepare(): void {
    const { leader } = this;
    const pageSize = this.#sizeProp.takeRequest(leader);
    const page = this.#pageProp.takeRequest(leader);
    this.#request(page === '' ? '1' : page, pageSize);
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    const copied = leader.patches.recall(this.table.element, PAGED_AT)?.split('/');
    if (copied) this.#request(copied[0], copied[1]);
    else this.#hash = this.table.element.ownerDocument.location?.hash ?? '';
  }

  slice(records: readonly Block[]): readonly Block[] {
    const { element } = this.table;
    this.#isOpenEnded = false;
    if (this.leader.props.manual) {
      this.#countOnServer(records.length);
      return records;
    }
    this.#count = records.length;
    const isComplete = element.ownerDocument.readyState !== 'loading' && this.table.reader.hasRows;
    const target = targetIn(element, this.#hash);
    if (target) this.#page = this.#pageOf(target, records) ?? this.#page;
    if (target) requestAnimationFrame(() => target.scrollIntoView());
    if (target || isComplete) this.#hash = '';
    if (isComplete) this.#page = Math.min(this.#page, this.pageCount);

    if (this.#isPrinting || this.#size >= records.length) return records;
    const start = (Math.min(this.#page, this.pageCount) - 1) * this.#size;
    return records.slice(start, start + this.#size);
  }

  protected listen(signal: AbortSignal): void {
    const { table } = this;
    listenForTargets(table.element, (target) => this.#reveal(target), signal);
    const document = table.element.ownerDocument;
    document.addEventListener('readystatechange', () => table.invalidate(), { signal });
    const view = document.defaultView;
    const print = view?.matchMedia?.('print');
    const draw = (medium: 'print' | 'screen'): void => {
      this.#isPrinting = medium === 'print';
      table.invalidate();
      table.flush();
    };
    view?.addEventListener('beforeprint', () => draw('print'), { signal });
    view?.addEventListener('afterprint', () => draw('screen'), { signal });
    // Tools that make a PDF may only switch the medium.
    print?.addEventListener('change', () => draw(print.matches ? 'print' : 'screen'), { signal });
    if (print?.matches) queueMicrotask(() => draw('print'));
  }

  protected drawControls(view: View, leader: Member<PageProps>): void {
    const { patches, props } = leader;
    const { element } = this.table;
    const { page, pageSize } = this.state;
    if (view === NO_VIEW)
      for (const row of element.querySelectorAll(':scope > * > [hidden=paged]'))
        row.removeAttribute('hidden');
    this.#bar.draw({ page, pageSize, pageCount: this.pageCount, count: this.#count }, props);
    patches.keep(this.#bar.element, 'after', element);
    this.#pageProp.publish(leader, page);
    this.#sizeProp.publish(leader, pageSize);

    const { defaultState } = this;
    if (page === defaultState.page && pageSize === defaultState.pageSize) patches.undo(element, PAGED_AT);
    else patches.set(element, PAGED_AT, `${page}/${pageSize}`);
    if (element.localName === 'ol') this.#number(view, leader);
  }

  protected erase(): void {
    this.#isPrinting = false;
  }

  #request(page: string | undefined, pageSize: string | undefined): void {
    this.setState({ page: leniently(parsePage, page), pageSize: leniently(parseSize, pageSize) });
  }

  /** A body's `data-total` comes before the prop, as a server often sends only the body. */
  #countOnServer(rowCount: number): void {
    const inBody = this.table.element.querySelector(':scope > tbody[data-total]')?.getAttribute('data-total');
    const total = leniently((text) => parseWhole(text, 0), inBody) ?? this.leader.props.total;
    this.#count = total ?? (this.#page > 1 ? (this.#page - 1) * this.#size : 0) + rowCount;
    this.#isOpenEnded = total === undefined && rowCount >= this.#size;
  }

  #pageOf(target: Element, records: readonly Block[]): number | undefined {
    const row = this.table.reader.body.locate(target)?.child.row;
    const at = records.findIndex(({ rows, heading }) => rows.includes(row!) || heading?.rows.includes(row!));
    return at < 0 ? undefined : Math.floor(at / this.#size) + 1;
  }

  #reveal(target: Element): void {
    const { table } = this;
    table.flush();
    const hidden = table.reader.body.locate(target)?.child.row?.hidden;
    if (hidden !== 'paged' && hidden !== 'filtered') return;
    const page = this.#pageOf(target, table.view.matching);
    if (page) return table.setState({ page });
    const unfiltered = this.#pageOf(target, table.view.listed);
    if (unfiltered) table.setState({ page: unfiltered, query: '', filters: {} });
  }

  /** Hidden items are not counted, so an ordered list would start from 1 on every page. */
  #number({ matching, page }: View, { patches }: Member<PageProps>): void {
    const list = this.table.element as HTMLOListElement;
    const skipped = page[0] ? matching.indexOf(page[0]) : 0;
    const given = parseInt(patches.authored(list, 'start') ?? '');
    const start = Number.isNaN(given) ? (list.reversed ? matching.length : 1) : given;
    if (page.length === matching.length) patches.undo(list, 'start');
    else patches.set(list, 'start', String(list.reversed ? start - skipped : start + skipped));
  }
}
