import { setText } from '../../shared/set-text.js';
import { make } from '../model/hand-over.js';
import { fill, formatCount, write } from '../model/labels.js';
import { langOf } from '../model/lang.js';
import type { TableModel } from '../model/table-model.js';
import type { PageProps } from './page-props.js';

export interface Position {
  readonly page: number;
  readonly pageCount: number;
  readonly pageSize: number;
  /** How many rows all pages have. */
  readonly count: number;
}

export interface PagerCommands {
  goTo(this: void, page: number): void;
  resize(this: void, pageSize: number): void;
}

/** The count, the choice of size and the buttons under a table. */
export class PagerBar {
  readonly element: HTMLElement;
  readonly #table: TableModel;
  readonly #commands: PagerCommands;
  readonly #status: HTMLElement;
  readonly #sizeLabel: HTMLElement;
  readonly #select: HTMLSelectElement;
  readonly #nav: HTMLElement;
  readonly #previous: HTMLButtonElement;
  readonly #next: HTMLButtonElement;
  /** By their page. A button stays while its page has one, and so keeps the focus. */
  readonly #numbers = new Map<number, HTMLButtonElement>();
  #position: Position = { page: 1, pageCount: 1, pageSize: 1, count: 0 };
  readonly #otherSizes = new Set<number>();
  #drawnSizes = '';

  constructor(table: TableModel, commands: PagerCommands) {
    this.#table = table;
    this.#commands = commands;
    this.#status = make(table, 'span', { role: 'status' });
    // An empty `form` keeps a form around the table from resetting it.
    this.#select = make(table, 'select', { form: '', autocomplete: 'off' });
    this.#select.addEventListener('change', () => commands.resize(Number(this.#select.value)));
    this.#sizeLabel = make(table, 'label');
    this.#sizeLabel.append(make(table, 'span'), this.#select);
    this.#previous = this.#button('previous', () => this.#position.page - 1);
    this.#next = this.#button('next', () => this.#position.page + 1);
    this.#nav = make(table, 'nav');
    this.#nav.append(this.#previous, this.#next);
    this.element = make(table, 'hasa-pager');
    this.element.append(this.#status, this.#sizeLabel, this.#nav);
  }

  draw(position: Position, props: PageProps): void {
    const { page, pageCount, pageSize, count } = (this.#position = position);
    const { element } = this.#table;
    const lang = langOf(element);
    const format = (number: number): string => formatCount(number, lang);
    const first = page > 1 ? (page - 1) * pageSize + 1 : 1;
    const numbers = { first, last: Math.min(page * pageSize, count), count, page, pages: pageCount };
    const values = Object.fromEntries(
      Object.entries(numbers).map(([name, number]) => [name, format(number)]),
    );
    setText(this.#status, first <= count ? fill(props.countLabel, values) : props.emptyLabel);

    // Landmarks need names that tell them apart.
    const name =
      element.getAttribute('aria-label') ?? (element as HTMLTableElement).caption?.textContent.trim();
    write(this.#nav, 'aria-label', name ? `${props.label}: ${name}` : props.label);
    setText(this.#previous, props.previousLabel);
    setText(this.#next, props.nextLabel);
    // A button that is `disabled` would lose the focus.
    write(this.#previous, 'aria-disabled', page > 1 ? null : 'true');
    write(this.#next, 'aria-disabled', page < pageCount ? null : 'true');
    this.#drawNumbers(props.pageLabel, format);
    this.#drawSizes(props, format);
  }

  #button(name: string, target: () => number): HTMLButtonElement {
    const button = make<HTMLButtonElement>(this.#table, 'button', { type: 'button', 'data-page': name });
    button.addEventListener(
      'click',
      () => button.hasAttribute('aria-disabled') || this.#commands.goTo(target()),
    );
    return button;
  }

  #drawNumbers(label: string, format: (number: number) => string): void {
    const { page, pageCount } = this.#position;
    const wanted = pageNumbers(page, pageCount);
    let hadFocus = false;
    for (const [number, button] of this.#numbers) {
      if (wanted.includes(number)) continue;
      hadFocus ||= button.matches(':focus');
      button.remove();
      this.#numbers.delete(number);
    }
    for (const gap of this.#nav.querySelectorAll('span')) gap.remove();

    let before: Element = this.#previous;
    for (const number of wanted) {
      const item =
        number === 'gap'
          ? make(this.#table, 'span', { 'aria-hidden': 'true' })
          : (this.#numbers.get(number) ?? this.#button(String(number), () => number));
      setText(item, number === 'gap' ? '…' : format(number));
      if (number !== 'gap') {
        this.#numbers.set(number, item as HTMLButtonElement);
        write(item, 'aria-label', fill(label, { page: format(number) }));
        write(item, 'aria-current', number === page ? 'page' : null);
      }
      if (!item.parentNode) before.after(item);
      before = item;
    }
    if (hadFocus) this.#numbers.get(Math.min(page, pageCount))?.focus({ preventScroll: true });
  }

  #drawSizes({ sizes, sizeLabel, allLabel }: PageProps, format: (number: number) => string): void {
    const { pageSize } = this.#position;
    const select = this.#select;
    // A size that is not among the choices joins them, and stays, so that the user can go back to it.
    this.#otherSizes.add(pageSize);
    const choices = [...new Set([...sizes, ...this.#otherSizes])].sort((a, b) => a - b);
    const labels = choices.map((size) => (size === Infinity ? allLabel : format(size)));
    this.#sizeLabel.hidden = !sizes.length;
    setText(this.#sizeLabel.firstElementChild!, sizeLabel);
    if (labels.join() !== this.#drawnSizes) {
      this.#drawnSizes = labels.join();
      select.replaceChildren(...choices.map((size, at) => new Option(labels[at], String(size))));
    }
    if (select.value !== String(pageSize)) select.value = String(pageSize);
  }
}

/** How many places the numbers and the gaps take, so that Next stays under the pointer. */
const PLACES = 7;

/** The pages that get a button: the first, the last, and those around the present one. */
function pageNumbers(page: number, pageCount: number): (number | 'gap')[] {
  const run = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);
  if (pageCount <= PLACES) return run(1, pageCount);
  if (page <= 4) return [...run(1, 5), 'gap', pageCount];
  if (page > pageCount - 4) return [1, 'gap', ...run(pageCount - 4, 5)];
  return [1, 'gap', ...run(page - 1, 3), 'gap', pageCount];
}
