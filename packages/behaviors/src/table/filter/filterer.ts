import { emit } from 'hasa';
import type { Block } from '../model/body.js';
import { columnReader } from '../model/columns.js';
import { Feature } from '../model/feature.js';
import { langOf } from '../model/lang.js';
import { fill, focusedControl, say } from '../model/widgets.js';
import { ALL, Controls } from './controls.js';
import type { Filterable } from './filterable.js';
import { Highlights } from './highlights.js';
import { Search } from './search.js';

/** The value of `hidden` on the rows that the filter hides. Any other value is the page's, and is left alone. */
const FILTERED = 'filtered';

/** Browsers slow down with the number of ranges, and nobody reads further before typing more. */
const MAX_MARKED_ROWS = 500;

/** Filters one table or list. */
export class Filterer extends Feature<Filterable> {
  /** By the index of the column, or `ALL`. */
  readonly queries = new Map<number, string>();
  readonly #read = columnReader(this.table);
  readonly #highlights = new Highlights();
  #controls: Controls | undefined;
  #hidden = new Set<Element>();
  #wasTypingIn: HTMLInputElement | undefined;

  /** How many blocks show, and how many would without the filter. */
  tally(): { count: number; total: number } {
    const states = this.blocks().map(({ rows }) => rows[0]!.getAttribute('hidden'));
    const count = states.filter((state) => state === null).length;
    return { count, total: count + states.filter((state) => state === FILTERED).length };
  }

  filter(member: Filterable, text: string, column: number | string | undefined): void {
    this.queries.set(column === undefined ? ALL : this.find(this.table.head.columns, column).index, text);
    this.change(member);
  }

  /** Applies the queries, and tells the page. */
  change(member: Filterable): void {
    this.table.update();
    emit(member, 'change', { query: this.queries.get(ALL) ?? '', ...this.tally() });
  }

  inherit(old: this): void {
    for (const [index, query] of old.queries) this.queries.set(index, query);
    this.#wasTypingIn = focusedControl() as HTMLInputElement;
  }

  protected mount(signal: AbortSignal): void {
    const { table } = this;
    const controls = (this.#controls = new Controls(table, this.queries));
    const take = (fields: HTMLInputElement[]): void => {
      const [member] = this.members.values();
      const own = fields.flatMap((field) => {
        // The page may have replaced the author's field, which no record tells of.
        const index = field.id && field.id === member?.props.input ? ALL : controls.fields.get(field);
        return index === undefined || field.value === (this.queries.get(index) ?? '')
          ? []
          : this.queries.set(index, field.value);
      });
      if (member && own.length) this.change(member);
    };
    const root = table.element.getRootNode();
    // Capturing reads the text before a listener of the page can cause a render, which would put the old text back.
    const options = { signal, capture: true };
    for (const type of ['input', 'change']) {
      root.addEventListener(type, ({ target }) => take([target as HTMLInputElement]), options);
    }
    // A form resets its fields after this event.
    const fieldsOf = (form: unknown): HTMLInputElement[] =>
      [...controls.fields.keys()].filter((field) => field.form === form);
    root.addEventListener('reset', ({ target }) => setTimeout(() => take(fieldsOf(target))), options);
  }

  protected render({ props }: Filterable, stale: boolean): void {
    const { table } = this;
    const controls = this.#controls!;
    const adopted = controls.render(props);
    if (this.#wasTypingIn) controls.takeFocusFrom(this.#wasTypingIn);
    this.#wasTypingIn = undefined;
    if (!adopted && !stale) return;

    const isActive = [...this.queries.values()].some((query) => query.trim());
    this.#highlights.clear();
    if (!isActive) {
      // A copy of a filtered table comes with hidden rows.
      const isCopy = table.element.querySelector(`[hidden=${FILTERED}]`);
      this.#hide(new Set(), isCopy ? table.body.sections.flatMap(({ blocks }) => blocks) : []);
      return say(controls.status, '');
    }

    this.#search();
    const { count, total } = this.tally();
    const lang = langOf(table.element);
    const label = count ? props.countLabel : props.emptyLabel;
    say(
      controls.status,
      fill(label, { count: count.toLocaleString(lang), total: total.toLocaleString(lang) }),
    );
  }

  protected unmount(): void {
    this.#controls!.remove();
    this.#highlights.clear();
    this.#hide(new Set(), []);
  }

  #search(): void {
    const { table } = this;
    const blocks = this.blocks();
    const all = table.body.sections.flatMap((section) => section.blocks);
    const search = new Search(table, this.queries, blocks, this.#read);
    const hidden = new Set<Element>();
    const matched = new Set<Element>();
    const put = (set: Set<Element>, block: Block | undefined): void =>
      block?.rows.forEach((row) => set.add(row));

    let next = 0;
    for (const section of table.body.sections) {
      let heading: Block | undefined;
      for (const block of section.blocks) {
        if (block.role === 'heading') heading = block;
        if (block.role === 'spacer') put(hidden, block);
        if (block !== blocks[next]) continue;
        next++;
        const matches = search.matches(block, heading);
        put(matches ? matched : hidden, block);
        put(matches ? matched : hidden, heading);
      }
    }
    // A heading stays if any row of its group does.
    for (const { role, rows } of all)
      if (role === 'heading' && matched.has(rows[0]!)) rows.forEach((row) => hidden.delete(row));
    this.#hide(hidden, all);

    let room = MAX_MARKED_ROWS;
    for (const row of (table.element as HTMLTableElement).rows ?? table.element.children) {
      if (!room || !matched.size) break;
      if (!matched.delete(row)) continue;
      search.mark(row, this.#highlights);
      room--;
    }
  }

  /** Hides just these rows. Those that it hid before come back, as do any among `blocks` that a copy came with. */
  #hide(hidden: Set<Element>, blocks: Block[]): void {
    const show = (row: Element): void => {
      if (!hidden.has(row) && row.getAttribute('hidden') === FILTERED) row.removeAttribute('hidden');
    };
    this.#hidden.forEach(show);
    for (const { rows } of blocks) rows.forEach(show);
    for (const row of hidden) if (!row.hasAttribute('hidden')) row.setAttribute('hidden', FILTERED);
    this.#hidden = hidden;
  }
}
