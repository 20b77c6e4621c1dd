import { patches, type Patches } from 'hasa';
import { Popup } from '../popup.js';
import type { Choice, Rows } from './source.js';

/** How many rows are drawn at a time. More follow as the user scrolls or moves towards them. */
const BATCH = 100;

/** The open list of a combobox: a run of its matches, and the one that Enter would pick. Make it in a constructor. */
export class ListView {
  readonly #popup: Popup;
  readonly #rowPatches: Patches;
  readonly #activePatches: Patches;
  readonly #onClick: (choice: Choice, event: MouseEvent) => void;
  #parts: { input: HTMLInputElement; rows: Rows } | undefined;
  #choices: readonly Choice[] = [];
  /** The run of choices that is drawn. */
  #start = 0;
  #end = 0;
  #drawn: HTMLElement[] = [];
  #index = -1;

  constructor(behavior: object, onClick: (choice: Choice, event: MouseEvent) => void) {
    this.#popup = new Popup(behavior, { restored: () => this.#reveal() });
    this.#rowPatches = patches(behavior);
    this.#activePatches = patches(behavior);
    this.#onClick = onClick;
  }

  get isOpen(): boolean {
    return !!this.#parts;
  }

  get active(): Choice | undefined {
    return this.#choices[this.#index];
  }

  get activeRow(): HTMLElement | undefined {
    return this.#drawn[this.#index - this.#start];
  }

  show(input: HTMLInputElement, rows: Rows, choices: readonly Choice[], active: Choice | undefined): void {
    const wasOpen = this.isOpen;
    this.#parts = { input, rows };
    this.#choices = choices;
    this.#index = active ? choices.indexOf(active) : -1;
    this.#drawAround(this.#index);
    if (!wasOpen) this.#raise(input, rows);
    rows.list.scrollTop = 0;
    this.#activate(this.#index);
  }

  /** Shows other choices, and leaves the user where they were: on the same value, or else at the same scroll. */
  replace(choices: readonly Choice[], fallback: Choice | undefined): void {
    const old = this.active;
    const active =
      (old && choices.find(({ value, isDisabled }) => value === old.value && !isDisabled)) ?? fallback;
    const index = active ? choices.indexOf(active) : -1;
    const hasMoved = index !== this.#index;
    this.#choices = choices;
    this.#index = index;
    this.erase();
    const start = Math.max(0, Math.min(this.#start, choices.length - BATCH));
    this.#draw(start, Math.max(this.#end, start + BATCH));
    if (hasMoved) this.#activate(index);
    else this.#markActive();
  }

  hide(): void {
    this.#popup.hide();
    this.erase();
    this.#activePatches.undo();
    this.#parts = undefined;
    this.#choices = [];
    this.#index = -1;
  }

  /** Takes the marks off the rows, so that the list can be read as its author wrote it. */
  erase(): void {
    this.#rowPatches.undo();
    this.#parts?.rows.draw([], this.#rowPatches);
    this.#drawn = [];
  }

  /** Goes some choices down or up, past the disabled ones. One step goes round the ends, and more stop there. */
  move(steps: number): void {
    const enabled = this.#choices.filter((choice) => !choice.isDisabled);
    const from = this.active ? enabled.indexOf(this.active) : steps > 0 ? -1 : enabled.length;
    const to = from + steps;
    const last = enabled.length - 1;
    const target =
      Math.abs(steps) === 1 ? enabled.at(to % enabled.length) : enabled[Math.max(0, Math.min(to, last))];
    if (target) this.#activate(this.#choices.indexOf(target));
  }

  /** Leaves the choices, for the text. */
  deactivate(): void {
    this.#activate(-1);
  }

  #raise(input: HTMLInputElement, rows: Rows): void {
    const { list } = rows;
    const wait = new AbortController();
    // Before it shows, or the browser would lay out every item once.
    rows.hideOthers?.(wait.signal);
    const signal = this.#popup.show(list, { anchor: input, placement: 'bottom-start', matchWidth: true });
    if (!signal) {
      wait.abort();
      return this.hide();
    }
    signal.addEventListener('abort', () => wait.abort());
    // The focus stays in the input.
    list.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
    list.addEventListener('click', (event) => this.#onListClick(event), { signal });
    list.addEventListener('scroll', () => this.#onScroll(list), { signal });
  }

  #onListClick(event: MouseEvent): void {
    const path = event.composedPath();
    const index = this.#drawn.findIndex((row) => path.includes(row));
    if (index >= 0) this.#onClick(this.#choices[this.#start + index]!, event);
  }

  #onScroll(list: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight } = list;
    const [first] = this.#drawn;
    const end = this.#end;
    if (!first) return;
    const before = first.getBoundingClientRect().top;
    if (scrollHeight - scrollTop < 3 * clientHeight && end < this.#choices.length) {
      this.#draw(this.#start, end + BATCH);
    } else if (scrollTop < 2 * clientHeight && this.#start > 0) {
      this.#draw(Math.max(this.#start - BATCH, 0), end);
    } else {
      return;
    }
    const shift = first.getBoundingClientRect().top - before;
    if (shift) list.scrollTop += shift;
  }

  #drawAround(index: number): void {
    const start = Math.max(0, Math.min(index - BATCH / 2, this.#choices.length - BATCH));
    this.#rowPatches.undo();
    this.#draw(start, start + BATCH);
  }

  #draw(start: number, end: number): void {
    const page = this.#rowPatches;
    const count = this.#choices.length;
    this.#start = start;
    this.#end = end;
    this.#drawn = this.#parts!.rows.draw(this.#choices.slice(start, end), page);
    if (count <= BATCH) return;
    for (const [index, row] of this.#drawn.entries()) {
      page.set(row, 'aria-setsize', String(count));
      page.set(row, 'aria-posinset', String(start + index + 1));
    }
  }

  #activate(index: number): void {
    if (!this.#parts) return;
    this.#index = index;
    if (this.active && !this.activeRow) this.#drawAround(index);
    this.#markActive();
    this.#reveal();
  }

  #markActive(): void {
    const { input } = this.#parts!;
    const row = this.activeRow;
    const page = this.#activePatches;
    page.undo();
    if (!row) return;
    page.set(row, 'aria-selected', 'true');
    page.set(input, 'aria-activedescendant', row);
  }

  /** Scrolls the list alone, as `scrollIntoView` could move the page too. */
  #reveal(): void {
    const row = this.activeRow?.getBoundingClientRect();
    if (!row) return;
    const { list } = this.#parts!.rows;
    const top = list.getBoundingClientRect().top + list.clientTop;
    if (this.#index === 0) list.scrollTop = 0;
    else if (row.top < top) list.scrollTop += row.top - top;
    else list.scrollTop += Math.max(0, row.bottom - top - list.clientHeight);
  }
}
