import { DEV, warn } from '#development';
import { BehaviorError, emit } from 'hasa';
import { setText } from '../../shared/set-text.js';
import type { Block } from '../model/block.js';
import type { Layout } from '../model/body.js';
import { Controller, type Member, unknownColumn } from '../model/controller.js';
import { make } from '../model/hand-over.js';
import { type Column, findColumn } from '../model/head.js';
import { fill } from '../model/labels.js';
import { readAhead } from '../model/read-ahead.js';
import { StateProp } from '../model/state-prop.js';
import type { OrderStep } from '../model/steps.js';
import type { ChangeOptions } from '../model/table-model.js';
import type { View } from '../model/view.js';
import type { TableState } from '../types.js';
import { BUTTON, Buttons, HEADER } from './buttons.js';
import { ChosenOrder } from './chosen-order.js';
import { nextDirection, type SortDirection, type SortKey, withKey } from './order.js';
import { mergeInto, resortRecords, sortRecords } from './sort-rows.js';
import { Spans } from './spans.js';

const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[tabindex],[popover],dialog';

/** On the table, so that a copy of the page has the order. */
const SORTED_BY = 'data-sorted-by';

interface SortProps {
  order: string | undefined;
  manual: boolean;
  splitSpans: boolean;
  buttonLabel: string;
  sortedLabel: string;
  ascendingLabel: string;
  descendingLabel: string;
  resetLabel: string;
}

/** The last sort, and what it rests on. */
interface Sorted {
  readonly basis: unknown[];
  readonly layout: Layout;
  readonly records: readonly Block[];
  readonly sorted: readonly Block[];
  readonly merged: readonly Block[];
}

/** Sorts one table. */
export class Sorter extends Controller<SortProps> implements OrderStep {
  readonly #status = make(this.table, 'hasa-status', { role: 'status' });
  readonly #buttons = new Buttons(this.table);
  readonly #orderProp = new StateProp<SortProps, 'order'>('order');
  #spans = new Spans();
  /** Missing until the markup, a user or a script asks for an order. */
  #chosen: ChosenOrder | undefined;
  /** The order that the author's `aria-sort` gives. */
  #headerOrder = '';
  #hasStarted = false;
  /** A listener has taken on the sorting. */
  #isCanceled = false;
  #last: Sorted | undefined;
  #pointedAt: Element | null = null;
  /** What the buttons and the spans were last drawn for. */
  #drawn: { buttons?: unknown[]; spans?: unknown[] } = {};

  get order(): SortKey[] {
    return this.#chosen?.keysIn(this.#columns()) ?? [];
  }

  get state(): Partial<TableState> {
    return { order: this.#chosen?.textIn(this.#columns()) ?? '' };
  }

  get defaultState(): Partial<TableState> {
    const text = this.#orderProp.attributeOn(this.leader) ?? this.#headerOrder;
    return { order: ChosenOrder.fromText(text).textIn(this.#columns()) };
  }

  get splitsSpans(): boolean {
    return this.leader.props.splitSpans && !this.#isManual && this.order.length > 0;
  }

  sortBy(
    behavior: object,
    column: number | string,
    direction: SortDirection,
    options: { add: boolean },
  ): void {
    if (direction !== 'ascending' && direction !== 'descending') {
      const problem = `cannot sort "${String(direction)}". Use "ascending" or "descending".`;
      throw new BehaviorError('invalid-direction', problem, { element: this.table.element });
    }
    const { index, givenName } = this.find(this.#columns(), column);
    this.change(behavior, withKey(this.order, { index, name: givenName }, direction, options));
  }

  /** Like `setState`, but it throws for a column that is missing. */
  sortByText(behavior: object, text: string): void {
    const chosen = ChosenOrder.fromText(text);
    const order = chosen.keysIn(this.#columns());
    if (chosen.unknownName !== undefined) this.find(this.#columns(), chosen.unknownName);
    this.change(behavior, order);
  }

  /** Sets the order, with the events and the announcement. */
  change(behavior: object, order: SortKey[], options?: ChangeOptions): void {
    this.table.change(
      () => this.#choose(behavior, order),
      () => this.announce(behavior),
      options,
    );
  }

  setState({ order: text }: Partial<TableState>): void {
    if (text === undefined) return;
    const columns = this.#columns();
    const chosen = ChosenOrder.fromText(text);
    const order = chosen.keysIn(columns);
    if (!columns.length) this.#chosen = chosen;
    else if (chosen.textIn(columns) === this.state.order || (text.trim() && !order.length)) return;
    else this.#choose(this.leader.behavior, order);
  }

  announce(behavior = this.leader.behavior): void {
    const { order } = this;
    if (this.isActive) {
      const { props } = this.leader;
      const sentences = order.map(({ column, direction }, at) => {
        const label = fill(props[`${direction}Label`], {
          column: findColumn(this.#columns(), column)!.label,
        });
        return at ? label : fill(props.sortedLabel, { order: label });
      });
      setText(this.#status, sentences.join('; ') || props.resetLabel);
    }
    if (!this.#isCanceled) emit(behavior, 'change', { order });
  }

  prepare(): void {
    const { leader, table } = this;
    const requested = this.#orderProp.takeRequest(leader);
    const headerOrder = this.#readHeaderOrder();
    const isHeaderNew =
      !!headerOrder && headerOrder !== this.#headerOrder && this.#orderProp.attributeOn(leader) === null;
    if (this.#columns().length) this.#headerOrder = headerOrder;

    if (!this.#hasStarted) {
      const text = leader.patches.recall(table.element, SORTED_BY) ?? (requested || headerOrder);
      this.#chosen ??= ChosenOrder.fromText(text);
    } else if (requested !== undefined || isHeaderNew) {
      const before = this.state.order;
      this.#chosen = ChosenOrder.fromText(requested ?? headerOrder);
      if (this.state.order !== before) table.rewind();
    }
    this.#hasStarted = true;

    // Rows that stay as they stand have a new source order.
    const { body } = table.reader;
    if (this.#isManual)
      for (const section of body.sections.values()) if (section.list.isSorted) body.restart(section);
  }

  sort(layout: Layout): readonly Block[] | undefined {
    const { order } = this;
    const last = this.#last;
    this.#last = undefined;
    if (!order.length || this.#isManual) return undefined;

    const criteria = order.map(({ column, direction }) => ({
      values: this.table.columns.of(findColumn(this.#columns(), column)!, layout.records),
      direction,
    }));
    const basis = [
      layout.grouping,
      ...criteria.flatMap(({ values, direction }) => [values.format, direction]),
    ];
    const isSameOrder = last && isSameList(basis, last.basis);
    if (isSameOrder && layout === last.layout) return (this.#last = last).merged;
    const records = this.takingPart(layout.records);
    const sorted = isSameOrder
      ? resortRecords(last.sorted, last.records, records, criteria)
      : sortRecords(records, criteria);
    this.#last = { basis, layout, records, sorted, merged: mergeInto(layout.records, records, sorted) };
    return this.#last.merged;
  }

  protected listen(signal: AbortSignal): void {
    const { element } = this.table;
    // Firefox leaves Shift out of the click that a key makes.
    let shifted: EventTarget | null = null;
    const keydown = ({ key, shiftKey, target }: KeyboardEvent): void => {
      shifted = shiftKey && (key === 'Enter' || key === ' ') ? target : null;
    };
    const click = (event: MouseEvent): void => {
      const add = event.shiftKey || event.target === shifted;
      shifted = null;
      this.#click(event, { add });
    };
    element.addEventListener('keydown', keydown, { signal });
    element.addEventListener('click', click, { signal });
    for (const type of ['pointerover', 'focusin'])
      element.addEventListener(type, (event) => this.#readAhead(event), { signal });
  }

  protected drawControls(view: View, leader: Member<SortProps>): void {
    const { patches, props } = leader;
    const { element, head } = this.table;
    const { order: text = '' } = this.state;
    const buttons = [head, text, props.buttonLabel];
    if (!isSameList(buttons, this.#drawn.buttons)) {
      this.#drawn.buttons = buttons;
      patches.keep(this.#status, 'before', element);
      this.#buttons.draw(patches, this.#columns(), this.order, props.buttonLabel);
      if (text === this.defaultState.order) patches.undo(element, SORTED_BY);
      else patches.set(element, SORTED_BY, text);
    }
    this.#orderProp.publish(leader, text || undefined);
    this.#drawSpans(view, leader);

    // Until there is data, the header may be yet to come.
    if (!view.layout.records.length) return;
    const unknown = this.#chosen?.unknownName;
    if (!head.rows.length)
      this.table.report(
        'no-header',
        'has no header row to sort by. Put one in <thead>, or write its cells as <th>.',
      );
    if (unknown !== undefined) this.table.report('unknown-column', unknownColumn(this.#columns(), unknown));
  }

  protected erase(): void {
    this.#drawn = {};
    this.#spans = new Spans();
  }

  get #isManual(): boolean {
    return this.leader.props.manual || this.#isCanceled;
  }

  #columns(): Column[] {
    return this.table.head.columns.filter(({ header }) => header.dataset['sortType'] !== 'none');
  }

  #choose(behavior: object, order: SortKey[]): void {
    const chosen = ChosenOrder.fromKeys(order, this.#columns());
    this.#isCanceled = !emit(behavior, 'sort', { order }, { cancelable: true });
    this.#chosen = chosen;
  }

  #readHeaderOrder(): string {
    const columns = this.#columns();
    for (const { header, index, givenName } of columns) {
      const direction = this.leader.patches.authored(header, 'aria-sort');
      if (direction === 'ascending' || direction === 'descending')
        return ChosenOrder.fromKeys([{ column: index, name: givenName, direction }], columns).textIn(columns);
    }
    return '';
  }

  #drawSpans({ layout, sorted }: View, { patches, props }: Member<SortProps>): void {
    const spans = [layout, !!sorted];
    if (isSameList(spans, this.#drawn.spans)) return;
    this.#drawn.spans = spans;
    if (!sorted || !layout.hasRowSpans) return this.#spans.restore(patches);
    if (props.splitSpans) return this.#spans.split(patches, layout);
    this.#spans.clip(patches, layout);
    if (DEV && layout.records.some(({ size, rows }) => size > 1 && rows[1]!.isJoined)) {
      const advice = 'To sort them one by one, add sortable-split-spans.';
      warn(
        'joined-rows',
        `Rows that a rowspan joins sort together, by the first of them. ${advice}`,
        this.table.element,
      );
    }
  }

  /** Reads the column whose header has the pointer or the focus. */
  #readAhead({ target }: Event): void {
    const { table } = this;
    const header = Element.prototype.closest.call(target, `[${HEADER}]`);
    if (header === this.#pointedAt) return;
    this.#pointedAt = header;
    const column = header && this.#columns().find((each) => each.header === header);
    if (!column) return;
    readAhead(table, {
      isWanted: () =>
        this.#pointedAt === header && this.isActive && !this.#isManual && table.head.columns.includes(column),
      read: (_start, end) => table.columns.readFirst(end, column, table.view.layout.records),
    });
  }

  #click(event: MouseEvent, { add }: { add: boolean }): void {
    const path = event.composedPath() as Element[];
    this.table.flush();
    const column = this.#columns().find(({ header }) => path.includes(header));
    if (!this.isActive || !column || event.defaultPrevented) return;
    const inside = path.slice(0, path.indexOf(column.header));
    if (inside.some((node) => node.matches?.(`:is(${INTERACTIVE},table):not([${BUTTON}])`))) return;
    const { order } = this;

    // A plain click on a lesser key starts afresh with that column.
    const direction = nextDirection(add ? order : order.slice(0, 1), column.index);
    const keys = withKey(order, { index: column.index, name: column.givenName }, direction, { add });
    this.change(this.leader.behavior, keys, this.table.optionsFor(event));
  }
}

function isSameList(a: readonly unknown[], b: readonly unknown[] = []): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}
