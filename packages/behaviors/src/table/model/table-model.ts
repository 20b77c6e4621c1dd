import { BehaviorError, reportError } from 'hasa';
import type { TableState } from '../types.js';
import type { Layout } from './body.js';
import { Columns } from './columns.js';
import { Drawing } from './draw.js';
import { type Head, NO_HEAD } from './head.js';
import { followLanguage } from './languages.js';
import { Reader } from './reader.js';
import { Requests } from './requests.js';
import { BLANK_STATE, PARTS, type Stage, STAGES, type Step, type Steps } from './steps.js';
import { NO_VIEW, type View } from './view.js';

/** How many rows of other pages are written in one task. A table with no more than this is drawn all at once. */
const ROWS_PER_TASK = 2000;

const models = new WeakMap<Element, TableModel>();

export function modelOf(element: HTMLElement): TableModel {
  return models.get(element) ?? models.set(element, new TableModel(element)).get(element)!;
}

export interface ChangeOptions {
  /** A user is waiting, so the rows of other pages may follow after the next paint. */
  readonly pageFirst?: boolean;
  /** The change names a page, so a new order or filter does not go to the first. */
  readonly keepsPage?: boolean;
}

/** A table or a list, as all the behaviors on it see it: read → order → filter → page → draw. */
export class TableModel {
  readonly element: HTMLElement;
  readonly reader: Reader;
  readonly requests: Requests;
  readonly steps: Steps = {};
  readonly watchers = new Set<() => void>();
  columns = new Columns((code, problem) => this.report(code, problem));
  head: Head = NO_HEAD;
  view = NO_VIEW;
  /** Script holds its `DataTable`, so it is watched even with no behavior. */
  isPublic = false;
  /** Parts of the state whose behavior has not attached yet. */
  #waiting: Partial<TableState> = {};
  readonly #drawing = new Drawing();
  readonly #reported = new Set<string>();
  #isDue = true;
  #isScheduled = false;
  #isUpdating = false;
  #finishing: AbortController | undefined;
  /** What the watchers last heard of. */
  #told: { layout: Layout; header: Element | undefined; summary: string } | undefined;
  #isTelling = false;

  constructor(element: HTMLElement) {
    this.element = element;
    this.reader = new Reader(element, () => this.#update());
    this.requests = new Requests(element, (shown) => {
      if (shown) this.#give({ order: shown.order, page: shown.page, pageSize: shown.pageSize });
      this.#update();
    });
    followLanguage(this);
  }

  get state(): TableState {
    return Object.assign(
      {},
      BLANK_STATE,
      ...this.#active().map((step) => step.state),
      this.#waiting,
    ) as TableState;
  }

  get defaultState(): TableState {
    return Object.assign({}, BLANK_STATE, ...this.#active().map((step) => step.defaultState)) as TableState;
  }

  /** Rows of other pages are yet to follow. */
  get isMoving(): boolean {
    return this.#drawing.isPending;
  }

  /** How to draw a change that an event asks for. Only a user waits for the paint: a script expects all to be done. */
  optionsFor({ isTrusted }: Event): ChangeOptions {
    return { pageFirst: isTrusted && !!this.steps.page?.isActive };
  }

  /** Updates in a microtask. Many calls make one update. */
  invalidate(): void {
    this.#isDue = true;
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.flush();
    });
  }

  /** Updates now if anything has changed. */
  flush(): void {
    if (this.#isDue || this.reader.isBehind) this.#update();
  }

  /** Runs what changes the state of some steps, draws the result, and then tells the page. */
  change(
    work: () => void,
    announce: () => void,
    { pageFirst = false, keepsPage = false }: ChangeOptions = {},
  ): void {
    this.flush();
    const before = this.state;
    work();
    if (!keepsPage && !isSameIn(['order', 'filter'], before, this.state)) this.rewind();
    for (const { element } of this.columns.changedRows()) this.reader.forgetRow(element);
    this.#update({ pageFirst });
    announce();
    if (!isSameIn(STAGES, before, this.state)) this.requests.send(this.state, before);
  }

  setState(state: Partial<TableState>, options?: ChangeOptions): void {
    this.flush();
    const before = this.state;
    const changed = (): Step[] =>
      STAGES.flatMap(
        (stage) =>
          (this.steps[stage]?.isActive && !isSameIn([stage], before, this.state) && this.steps[stage]) || [],
      );
    this.change(
      () => this.#give(state),
      () => changed().forEach((step) => step.announce()),
      { ...options, keepsPage: isValid('page', state.page) },
    );
  }

  /** Takes over the state of a table that this one has replaced. */
  inherit(state: TableState): void {
    for (const step of this.#active()) step.setState(state);
    this.#update();
  }

  /** Goes to the first page. */
  rewind(): void {
    const { page: _page, ...rest } = this.#waiting;
    this.#waiting = rest;
    this.steps.page?.rewind();
  }

  languageChanged(): void {
    if (this.reader.hasStarted) this.invalidate();
  }

  /** Reports a fault in the table's markup, once. */
  report(code: string, problem: string): void {
    this.#reportOnce(new BehaviorError(code, problem, { element: this.element }));
  }

  #active(): Step[] {
    return STAGES.flatMap((stage) => (this.steps[stage]?.isActive && this.steps[stage]) || []);
  }

  #give(state: Partial<TableState>): void {
    for (const stage of STAGES) {
      const own = Object.fromEntries(
        PARTS[stage].flatMap((part) => (isValid(part, state[part]) ? [[part, state[part]]] : [])),
      );
      if (this.steps[stage]?.isActive) this.steps[stage].setState(own);
      else Object.assign(this.#waiting, own);
    }
  }

  #update({ pageFirst = this.#drawing.isPending }: ChangeOptions = {}): void {
    if (this.#isUpdating) return;
    const late = this.#render({ pageFirst });
    this.#tellWatchers();
    if (late) this.requests.send(this.state, late);
  }

  /** What the watchers write in the table counts, but they do not hear of the edit, or they would never end. */
  #tellWatchers(): void {
    const { layout, listed, matching, page } = this.view;
    const columns = this.watchers.size ? this.head.grid.map(({ name, hidden }) => [name, hidden]) : [];
    const summary = JSON.stringify([this.state, columns, listed.length, matching.length, page.length]);
    const header = this.head.grid[0]?.header;
    const told = this.#told;
    this.#told = { layout, header, summary };
    if (summary === told?.summary && (this.#isTelling || (layout === told.layout && header === told.header)))
      return;
    const wasTelling = this.#isTelling;
    this.#isTelling = true;
    for (const watcher of new Set(this.watchers)) this.#attempt(watcher);
    if (this.reader.isBehind) this.#update();
    this.#isTelling = wasTelling;
  }

  /** Gives the state as it was before, if a step has just taken a part that waited for it. */
  #render({ pageFirst }: ChangeOptions): TableState | undefined {
    const { reader, steps } = this;
    let late: TableState | undefined;
    this.#isDue = false;
    this.#isUpdating = true;
    reader.catchUp();
    reader.unobserved(() => {
      if (steps.page?.isActive && !reader.hasStarted) steps.page.hideEarly();
      const isRead = this.#attempt(() => {
        this.head = reader.head;
        for (const step of this.#active()) step.prepare();
        late = this.#giveWaiting();
        this.view = this.#run();
      });
      if (!isRead) this.view = NO_VIEW;
      if (pageFirst && this.view.listed.length > ROWS_PER_TASK)
        this.#drawing.drawPageFirst(this.view, reader.body);
      else this.#drawing.draw(this.view, reader.body);
      for (const stage of STAGES) this.#attempt(() => steps[stage]?.draw(this.view));
    });
    this.#isUpdating = false;
    this.#finishLater();
    if (this.isPublic || this.#active().length) return late;
    reader.stop();
    this.view = NO_VIEW;
    this.columns = new Columns((code, problem) => this.report(code, problem));
    return late;
  }

  #giveWaiting(): TableState | undefined {
    const waiting = this.#waiting;
    if (!Object.keys(waiting).length) return undefined;
    this.#waiting = {};
    const before = this.state;
    this.#give(waiting);
    return Object.keys(this.#waiting).length < Object.keys(waiting).length ? before : undefined;
  }

  #run(): View {
    const { order, filter, page } = this.steps;
    const layout = this.reader.layout({ splitsSpans: !!order?.isActive && order.splitsSpans });
    const sorted = order?.isActive ? order.sort(layout) : undefined;
    const records = sorted ?? layout.records;
    const listed = layout.hasHiddenRecords ? records.filter((block) => !block.isHiddenByPage) : records;
    const filtered = filter?.isActive ? filter.filter(listed, layout) : undefined;
    const matching = filtered ?? listed;
    return {
      layout,
      sorted,
      listed,
      matching,
      page: page?.isActive ? page.slice(matching) : matching,
      isFiltered: !!filtered,
    };
  }

  /** Draws the rows of other pages after the next paint, and at once before a form is sent or the page is printed. */
  #finishLater(): void {
    if (!this.#drawing.isPending) {
      this.#finishing?.abort();
      this.#finishing = undefined;
    }
    if (this.#finishing || !this.#drawing.isPending) return;
    const { signal } = (this.#finishing = new AbortController());
    const proceed = (limit: number): void => {
      if (signal.aborted) return;
      this.flush();
      this.reader.unobserved(() => this.#drawing.proceed(this.reader.body, limit));
      if (this.#drawing.isPending) setTimeout(proceed, 0, limit);
      else this.#finishLater();
    };
    // The second frame shows that the first has reached the screen.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(proceed, 0, ROWS_PER_TASK)));
    this.element.getRootNode().addEventListener('submit', () => proceed(Infinity), { signal, capture: true });
    this.element.ownerDocument.defaultView?.addEventListener('beforeprint', () => proceed(Infinity), {
      signal,
    });
  }

  #attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (cause) {
      if (cause instanceof BehaviorError) this.#reportOnce(cause);
      else reportError(cause);
      return false;
    }
  }

  #reportOnce(error: Error): void {
    if (!this.#reported.has(error.message)) reportError(error);
    this.#reported.add(error.message);
  }
}

function isSameIn(stages: readonly Stage[], a: TableState, b: TableState): boolean {
  return stages.every((stage) =>
    PARTS[stage].every((part) => JSON.stringify(a[part]) === JSON.stringify(b[part])),
  );
}

function isValid(part: keyof TableState, value: unknown): boolean {
  if (part === 'filters') return typeof value === 'object' && !!value;
  if (part === 'order' || part === 'query') return typeof value === 'string';
  return (Number.isInteger(value) || (part === 'pageSize' && value === Infinity)) && (value as number) >= 1;
}
