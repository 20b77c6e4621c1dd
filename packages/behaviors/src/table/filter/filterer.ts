import { emit } from 'hasa';
import { setText } from '../../shared/set-text.js';
import type { Block } from '../model/block.js';
import type { Layout } from '../model/body.js';
import type { ColumnValues } from '../model/columns.js';
import { Controller, type Member } from '../model/controller.js';
import { findColumn, type Head } from '../model/head.js';
import { fill, formatCount } from '../model/labels.js';
import { langOf } from '../model/lang.js';
import { readAhead } from '../model/read-ahead.js';
import { StateProp } from '../model/state-prop.js';
import type { FilterStep } from '../model/steps.js';
import type { View } from '../model/view.js';
import type { TableColumn, TableState } from '../types.js';
import { Controls, type Field } from './controls.js';
import { ALL, type FilterProps, type Queries } from './filter-props.js';
import { Marks } from './marks.js';
import { Matcher } from './matcher.js';
import { SearchTexts, signatureOf } from './search-texts.js';

/** On the table, so that a copy of the page has the filters. */
const FILTERED_BY = 'data-filtered-by';

/** Filters one table or list. */
export class Filterer extends Controller<FilterProps> implements FilterStep {
  readonly #queries: Queries = new Map();
  readonly #controls = new Controls(this.table);
  readonly #marks = new Marks();
  readonly #queryProp = new StateProp<FilterProps, 'query'>('query');
  /** The filters that the headers ask for, by the name of the column. */
  #headerFilters: Record<string, string> = {};
  #head: Head | undefined;
  #texts: SearchTexts | undefined;
  /** Missing when a filter has changed. */
  #matcher: { matcher: Matcher; lang: string; head: Head } | undefined;
  #tally = { count: 0, total: 0 };

  get searchBox(): HTMLElement | undefined {
    return this.#controls.searchBox;
  }

  get query(): string {
    return this.#queries.get(ALL) ?? '';
  }

  get count(): number {
    return this.#tally.count;
  }

  get state(): Pick<TableState, 'query' | 'filters'> {
    const filters = this.table.head.grid.flatMap(({ index, name }) =>
      this.#queries.get(index) ? [[name, this.#queries.get(index)!] as const] : [],
    );
    return { query: this.query, filters: Object.fromEntries(filters) };
  }

  get defaultState(): Partial<TableState> {
    return { query: this.#queryProp.attributeOn(this.leader) ?? '', filters: this.#headerFilters };
  }

  filterBy(behavior: object, text: string, column: number | string | undefined): void {
    const index = column === undefined ? ALL : this.find(this.table.head.columns, column).index;
    this.table.change(
      () => this.#set(index, text),
      () => this.announce(behavior),
    );
  }

  change(behavior: object, state: Partial<TableState>): void {
    this.table.change(
      () => this.setState(state),
      () => this.announce(behavior),
    );
  }

  setState({ query, filters }: Partial<TableState>): void {
    if (query !== undefined) this.#set(ALL, query);
    if (!filters) return;
    for (const index of this.#queries.keys()) if (index !== ALL) this.#set(index, '');
    for (const [name, text] of Object.entries(filters)) {
      const column = findColumn(this.table.head.grid, name);
      if (column && typeof text === 'string') this.#set(column.index, text);
    }
  }

  announce(behavior = this.leader.behavior): void {
    emit(behavior, 'change', { query: this.query, ...this.#tally });
  }

  prepare(): void {
    const { leader, table } = this;
    const isFirst = !this.#head;
    if (table.head !== this.#head) this.#followColumns(table.head);
    const before = JSON.stringify(this.state);
    const requested = this.#queryProp.takeRequest(leader);
    if (requested || (requested === '' && !isFirst)) this.#set(ALL, requested);
    this.#readHeaderFilters();
    for (const [index, text] of this.#controls.findAuthored(leader.props)) this.#set(index, text);
    if (isFirst) this.#recall(leader);
    else if (JSON.stringify(this.state) !== before) table.rewind();
  }

  filter(listed: readonly Block[], layout: Layout): readonly Block[] | undefined {
    const isActive = !this.leader.props.manual && [...this.#queries.values()].some((text) => text.trim());
    const records = this.takingPart(listed);
    const total = records.length;
    this.#tally = { count: total, total };
    if (!isActive) return (this.#matcher = undefined);

    const matcher = this.#matcherFor(layout);
    const marked = records === listed ? undefined : new Set(records);
    const matching = listed.filter((block) => (marked && !marked.has(block)) || matcher.passes(block));
    this.#tally.count -= listed.length - matching.length;
    return matching;
  }

  protected listen(signal: AbortSignal): void {
    const { table } = this;
    const take = (fields: Field[], event: Event): void => {
      const typed = fields.flatMap((field) => {
        const index = this.#indexOf(field);
        return index === undefined || field.value === (this.#queries.get(index) ?? '')
          ? []
          : { index, text: field.value };
      });
      if (!typed.length || !this.isActive) return;
      const set = (): void => typed.forEach(({ index, text }) => this.#set(index, text));
      table.change(set, () => this.announce(), table.optionsFor(event));
    };
    const root = table.element.getRootNode();
    // Capturing reads the text before a listener of the page can cause a drawing, which would put the old text back.
    const options = { signal, capture: true };
    for (const type of ['input', 'change'])
      root.addEventListener(type, (event) => take([event.target as Field], event), options);
    const focusin = ({ target }: Event): void => {
      if (this.#indexOf(target as Field) === ALL) this.#readAhead(target as Field);
    };
    root.addEventListener('focusin', focusin, options);
    // A form resets its fields after this event.
    const fieldsOf = (form: unknown): Field[] =>
      this.#controls.authoredFields.filter((field) => field.form === form);
    const reset = (event: Event): void => {
      const form = event.target;
      setTimeout(() => take(fieldsOf(form), event));
    };
    root.addEventListener('reset', reset, options);
    // A media query may show or hide columns.
    const resize = (): void => {
      if (!this.leader.props.columns && !this.#matcher) return;
      table.reader.forgetHead();
      table.invalidate();
    };
    table.element.ownerDocument.defaultView?.addEventListener('resize', resize, { signal });
  }

  protected drawControls({ page, isFiltered }: View, leader: Member<FilterProps>): void {
    const { patches, props } = leader;
    const { element } = this.table;
    this.#controls.draw(patches, props, this.#queries);
    this.#queryProp.publish(leader, this.query || undefined);
    const state = JSON.stringify(this.state);
    if (state === JSON.stringify(this.defaultState)) patches.undo(element, FILTERED_BY);
    else patches.set(element, FILTERED_BY, state);
    this.#marks.draw(this.#matcher?.matcher, page);

    const { count, total } = this.#tally;
    const lang = langOf(element);
    const label = count ? props.countLabel : props.emptyLabel;
    setText(
      this.#controls.status,
      isFiltered ? fill(label, { count: formatCount(count, lang), total: formatCount(total, lang) }) : '',
    );
  }

  protected erase(): void {
    this.#marks.draw(undefined, []);
    this.#controls.forgetRow();
  }

  #set(index: number, text: string): void {
    if (text) this.#queries.set(index, text);
    else this.#queries.delete(index);
    this.#matcher = undefined;
  }

  #indexOf(field: Field): number | undefined {
    // The page may have replaced the author's field, which no record tells of.
    return field.id && field.id === this.leader?.props.input ? ALL : this.#controls.indexOf(field);
  }

  #textsFor(head: Head): SearchTexts {
    if (this.#texts?.signature !== signatureOf(head)) this.#texts = new SearchTexts(head);
    return this.#texts;
  }

  #readAhead(field: Field): void {
    const { table } = this;
    readAhead(table, {
      isWanted: () => this.isActive && !this.leader.props.manual && !this.query && field.matches(':focus'),
      read: (start, end) => {
        const texts = this.#textsFor(table.head);
        for (const block of table.view.listed.slice(start, end)) texts.ofBlock(block);
      },
    });
  }

  #matcherFor({ records }: Layout): Matcher {
    const { head, element, columns } = this.table;
    const lang = langOf(element);
    const valuesOf = (column: TableColumn): ColumnValues => columns.of(column, records);
    const last = this.#matcher;
    if (last?.head === head && last.lang === lang && last.matcher.holds(valuesOf)) return last.matcher;

    const isSameText = this.#texts?.signature === signatureOf(head);
    const texts = this.#textsFor(head);
    const isSameHead =
      last &&
      isSameText &&
      last.lang === lang &&
      head.grid.every(({ header }, at) => header === last.head.grid[at]?.header);
    const matcher =
      isSameHead && last.matcher.holds(valuesOf)
        ? last.matcher
        : new Matcher({ queries: this.#queries, head, lang, texts, valuesOf });
    this.#matcher = { matcher, lang, head };
    return matcher;
  }

  /** Keeps each filter on its column when columns come, go or move. */
  #followColumns(head: Head): void {
    const old = this.#head?.grid ?? [];
    if (this.#head && !head.grid.length) return;
    this.#head = head;
    const moved = [...this.#queries].map(([index, text]) => {
      const column = old[index];
      const now =
        column &&
        (head.grid.find(({ name }) => name === column.name) ??
          head.grid.find(({ header }) => header === column.header));
      return {
        index,
        now: column ? (now ?? (old.length === head.width ? column : undefined))?.index : index,
        text,
      };
    });
    if (moved.every(({ index, now }) => index === now)) return;
    this.#queries.clear();
    for (const { now, text } of moved) if (now !== undefined) this.#set(now, text);
    this.#matcher = undefined;
  }

  #readHeaderFilters(): void {
    const before = this.#headerFilters;
    const { columns } = this.table.head;
    if (!columns.length) return;
    const asked = columns.map(({ index, name, header }) => ({
      index,
      name,
      text: header.dataset['filterQuery'] ?? '',
    }));
    this.#headerFilters = Object.fromEntries(
      asked.filter(({ text }) => text).map(({ name, text }) => [name, text]),
    );
    for (const { index, name, text } of asked)
      if (text !== (Object.hasOwn(before, name) ? before[name] : '')) this.#set(index, text);
  }

  #recall({ patches, props }: Member<FilterProps>): void {
    const hadBar = this.#controls.removeCopy();
    try {
      const state = JSON.parse(patches.recall(this.table.element, FILTERED_BY) ?? '') as TableState;
      // A copy of the table alone has no search box, and so no search.
      this.setState({
        filters: state.filters,
        ...((hadBar || props.input) && { query: String(state.query) }),
      });
    } catch {
      // It is no copy.
    }
  }
}
