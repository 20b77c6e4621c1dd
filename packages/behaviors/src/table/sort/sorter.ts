import { BehaviorError, emit } from 'hasa';
import { type ColumnData, columnReader } from '../model/columns.js';
import { Feature } from '../model/feature.js';
import { type Column, findColumn } from '../model/head.js';

import { discard, fill, keepBefore, make, say } from '../model/widgets.js';
import { rank } from '../values/rank.js';
import { BUTTON, Buttons } from './buttons.js';
import { nextDirection, parseOrder, type SortDirection, type SortKey, withKey } from './order.js';
import { sortRows } from './sort-rows.js';
import type { Sortable } from './sortable.js';

const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[tabindex],[popover],dialog';

/** A key that outlasts changes to the header: it finds its column by name, or by cell if that was renamed. */
interface Wish {
  name: string;
  column?: Column;
  readonly direction: SortDirection;
}

const ranks = new WeakMap<ColumnData, ReturnType<typeof rank>>();

/** Sorts one table. */
export class Sorter extends Feature<Sortable> {
  readonly #read = columnReader(this.table);
  readonly #buttons = new Buttons();
  #status: HTMLElement | undefined;
  /** Missing until the markup, a user or a script asks for an order. */
  #wishes: Wish[] | undefined;
  /** The `order` prop, as it last was. */
  #markup: string | undefined;
  /** A listener has taken on the sorting. */
  #canceled = false;
  /** A click is being handled, so the table is on the screen. */
  #clicked = false;

  get order(): SortKey[] {
    const columns = this.#columns();
    return (this.#wishes ?? []).flatMap((wish) => {
      const same = columns.find(({ cell }) => cell === wish.column?.cell);
      // Under group headers, several columns may have one name.
      const namesakes = columns.filter(({ name }) => name === wish.name);
      const column =
        namesakes.find((each) => each === same) ??
        namesakes.find(({ index }) => index === wish.column?.index) ??
        (wish.column ? (namesakes[0] ?? same) : findColumn(columns, wish.name));
      if (!column) return [];
      Object.assign(wish, { column, name: column.name });
      return { column: column.index, name: column.name, direction: wish.direction };
    });
  }

  sort(member: Sortable, column: number | string, direction: SortDirection, add: boolean): void {
    if (direction !== 'ascending' && direction !== 'descending') {
      const problem = `cannot sort "${String(direction)}". Use "ascending" or "descending".`;
      throw new BehaviorError('invalid-direction', problem, { element: this.table.element });
    }
    this.change(member, withKey(this.order, this.find(this.#columns(), column), direction, add));
  }

  /** Sets the order, with the events and the announcement. */
  change(member: Sortable, order: SortKey[]): void {
    const { props } = this.members.values().next().value ?? member;
    const columns = this.#columns();
    const wishes = this.#wishesFor(order);
    this.#canceled = !emit(member, 'sort', { order }, { cancelable: true });
    this.#wishes = wishes;
    this.table.update();
    const sentences = order.map(({ column, direction }, at) => {
      const label = fill(props[`${direction}Label`], { column: findColumn(columns, column)!.label });
      return at ? label : fill(props.sortedLabel, { order: label });
    });
    if (this.#status) say(this.#status, sentences.join('; ') || props.resetLabel);
    if (!this.#canceled) emit(member, 'change', { order });
  }

  inherit(old: this): void {
    this.#wishes = old.#wishes;
    this.#markup = old.#markup;
    this.#canceled = old.#canceled;
  }

  protected mount(signal: AbortSignal): void {
    const { element } = this.table;
    this.#status = make(element, 'hasa-status', { role: 'status' });
    // Firefox leaves Shift out of the click that a key makes.
    let shifted: EventTarget | null = null;
    const keydown = ({ key, shiftKey, target }: KeyboardEvent): void => {
      shifted = shiftKey && (key === 'Enter' || key === ' ') ? target : null;
    };
    const click = (event: MouseEvent): void => {
      const add = event.shiftKey || event.target === shifted;
      shifted = null;
      this.#click(event, add);
    };
    element.addEventListener('keydown', keydown, { signal });
    element.addEventListener('click', click, { signal });
  }

  protected render({ props }: Sortable, stale: boolean): void {
    const { table } = this;
    keepBefore(table.element, this.#status!);
    if (!stale) return;

    const columns = this.#columns();
    this.#readMarkup(columns, props.order);
    const { order } = this;
    this.#buttons.render(columns, order, props.buttonLabel);

    if (!table.head.rows.length && table.body.data.length) {
      table.report(
        'no-header',
        'has no header row to sort by. Put one in <thead>, or write its cells as <th>.',
      );
    }

    const isManual = props.manual || this.#canceled;
    if (order.length && !isManual) this.#sortRows(columns, order);
    // Rows that stay as they stand have a new source order.
    else if (table.source.release(!isManual, this.#clicked) && isManual) table.invalidate();

    // Until there is data, the header may be yet to come.
    const lost = this.#wishes?.find(({ column }) => !column);
    if (lost && table.body.data.length) this.find(columns, lost.name);
  }

  protected unmount(): void {
    discard(this.#status);
    this.#buttons.render([], [], '');
    this.table.source.release(true);
  }

  #columns(): Column[] {
    return this.table.head.columns.filter(({ cell }) => cell.dataset['sortType'] !== 'none');
  }

  #wishesFor(order: SortKey[]): Wish[] {
    const columns = this.#columns();
    return order.map(({ column, name, direction }) => ({
      name,
      direction,
      column: findColumn(columns, column)!,
    }));
  }

  /** A change of the `order` prop always counts. What the headers show counts only until there is an order. */
  #readMarkup(columns: Column[], markup: string | undefined): void {
    const copied = this.#buttons.takeCopies(columns);
    if (markup !== this.#markup) this.#wishes = parseOrder(markup ?? '');
    this.#markup = markup;
    if (copied.length) this.#wishes = this.#wishesFor(copied);
    const shown = columns.find(({ cell }) => /^(a|de)scending$/.test(cell.getAttribute('aria-sort') ?? ''));
    if (shown) {
      const direction = shown.cell.getAttribute('aria-sort') as SortDirection;
      this.#wishes ??= [{ name: shown.name, column: shown, direction }];
    }
  }

  #sortRows(columns: Column[], order: SortKey[]): void {
    const { body, source } = this.table;
    const blocks = this.blocks();
    const rows = blocks.map((block) => block.rows[0]!);
    const keys = order.map(({ column, direction }) => {
      const data = this.#read(findColumn(columns, column)!, rows);
      if (!ranks.has(data)) ranks.set(data, rank(data.values, data, data.lang));
      return ranks.get(data)![direction];
    });
    sortRows(body.sections, blocks, keys, source, this.#clicked);
  }

  #click(event: MouseEvent, add: boolean): void {
    const path = event.composedPath() as Element[];
    const [member] = this.members.values();
    this.table.flush();
    const column = this.#buttons.columns.find(({ cell }) => path.includes(cell));
    if (!member || !column || event.defaultPrevented) return;
    const inside = path.slice(0, path.indexOf(column.cell));
    if (inside.some((node) => node.matches?.(`:is(${INTERACTIVE},table):not([${BUTTON}])`))) return;
    const { order } = this;

    // A plain click on a lesser key starts afresh with that column.
    const direction = nextDirection(add ? order : order.slice(0, 1), column.index);
    this.#clicked = true;
    try {
      this.change(member, withKey(order, column, direction, add));
    } finally {
      this.#clicked = false;
    }
  }
}
