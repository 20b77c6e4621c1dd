import type { Patches } from 'hasa';
import { OptionRows, readOptions } from './option-rows.js';
import { copyState, standIn } from './stand-in.js';
import { type Choice, sendChange, type Source } from './source.js';

interface Chosen {
  readonly option: HTMLOptionElement | undefined;
  readonly label: string;
  readonly value: string;
}

/** A `<select>` that stays the form's field, behind a generated input. */
export class SelectSource implements Source {
  readonly input: HTMLInputElement;
  readonly rows: OptionRows;
  readonly takesText = false;
  readonly #page: Patches;
  readonly #isManual: () => boolean;
  readonly #listeners = new AbortController();
  /** What was chosen when last looked at, as the server may replace the option or write over it. */
  #last: Chosen | undefined;
  /** Holds the chosen value while the server's options lack it. */
  #spare: HTMLOptionElement | undefined;
  /** The value that the server last marked as `selected`. The same again does not undo the user's pick. */
  #lastMarked: string | undefined;
  #isEditing = false;

  constructor(
    readonly field: HTMLSelectElement,
    page: Patches,
    isManual: () => boolean,
  ) {
    const { signal } = this.#listeners;
    this.#page = page;
    this.#isManual = isManual;
    this.#lastMarked = this.#markedValue();
    this.input = field.ownerDocument.createElement('input');
    standIn(this.input, field, page, signal);
    this.rows = new OptionRows(field, page);
    field.addEventListener('change', () => this.#follow(), { signal });
  }

  get chosen(): HTMLOptionElement | undefined {
    return this.field.options[this.field.selectedIndex];
  }

  /** A required field's empty option is a prompt, and no choice. */
  read(): Choice[] {
    const choices = readOptions(this.field);
    return choices.filter(({ value, isDisabled }) => value || !(isDisabled || this.field.required));
  }

  pick({ element }: Pick<Choice, 'element'>): void {
    const isNew = element !== this.chosen;
    (element as HTMLOptionElement).selected = true;
    this.#isEditing = false;
    this.#follow();
    if (isNew) sendChange(this.field);
  }

  /** Chooses the option with no value, if there is one. */
  clear(): void {
    const blank = this.#optionWith('');
    if (blank) this.pick({ element: blank });
    else if (this.#isManual() && this.field.value) this.pick({ element: this.#keepSpare('', '') });
  }

  update(): void {
    if (this.#isManual() && this.#last) this.#keepValue(this.#last);
    this.#follow();
  }

  startEditing(): void {
    this.#isEditing = true;
  }

  stopEditing(): void {
    this.#isEditing = false;
    this.#follow();
  }

  dispose(): void {
    this.#listeners.abort();
  }

  #follow(): void {
    const { input, field, chosen: option } = this;
    const label = option?.label.trim() ?? '';
    this.#last = { option, label, value: field.value };
    copyState(input, field, this.#page);
    input.placeholder = this.#optionWith('')?.label.trim() ?? '';
    const text = field.value ? label : '';
    if (!this.#isEditing && input.value !== text) input.value = text;
  }

  /** A select picks the first of its new options, though they only answer a search. */
  #keepValue({ option, label, value }: Chosen): void {
    const isIntact =
      option && option !== this.#spare && this.field.contains(option) && option.value === value;
    const marked = this.#markedValue();
    const isServersChoice = marked !== undefined && marked !== this.#lastMarked && !this.#isEditing;
    this.#lastMarked = marked ?? this.#lastMarked;
    if (isIntact && !isServersChoice) return;
    const same = this.#optionWith(isServersChoice ? marked : value);
    if (same && this.#spare) this.#page.undo(this.#spare);
    (same ?? this.#keepSpare(label, value)).selected = true;
  }

  #markedValue(): string | undefined {
    return this.field.querySelector<HTMLOptionElement>('option[selected]')?.value;
  }

  #optionWith(value: string): HTMLOptionElement | undefined {
    // The selector spares a long list the search for a blank one.
    const options = this.field.querySelectorAll<HTMLOptionElement>(
      value ? 'option' : 'option[value=""], option:empty',
    );
    return [...options].find((option) => option !== this.#spare && option.value === value);
  }

  #keepSpare(label: string, value: string): HTMLOptionElement {
    const spare = (this.#spare ??= this.field.ownerDocument.createElement('option'));
    Object.assign(spare, { hidden: true, label, value });
    // First, where an empty option fails `required`.
    this.#page.keep(spare, 'first', this.field);
    return spare;
  }
}
