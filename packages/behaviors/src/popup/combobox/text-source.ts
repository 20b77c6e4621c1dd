import type { Patches } from 'hasa';
import { ItemRows, readItems } from './item-rows.js';
import { OptionRows, readOptions } from './option-rows.js';
import { type Choice, type Rows, sendChange, type Source } from './source.js';

/** An `<input>` that takes any text, with suggestions from a list or a `<datalist>`. */
export class TextSource implements Source {
  readonly field: HTMLInputElement;
  readonly rows: Rows | undefined;
  readonly chosen = undefined;
  readonly takesText = true;
  readonly #list: HTMLElement | undefined;

  constructor(
    readonly input: HTMLInputElement,
    list: HTMLElement | undefined,
    page: Patches,
  ) {
    this.field = input;
    this.#list = list;
    if (list?.localName === 'datalist') {
      page.set(input, 'list', null);
      this.rows = new OptionRows(input, page);
    } else if (list) {
      this.rows = new ItemRows(list);
    }
  }

  read(): Choice[] {
    const list = this.#list;
    if (!list) return [];
    return list.localName === 'datalist' ? readOptions(list) : readItems(list);
  }

  pick({ value }: Choice): void {
    // Past the setter that React puts on the element, which would take the change for its own.
    Reflect.set(Object.getPrototypeOf(this.input) as object, 'value', value, this.input);
    sendChange(this.input);
  }

  // The text is the value, so there is nothing to keep in step.
  update(): void {}
  startEditing(): void {}
  stopEditing(): void {}
  dispose(): void {}
}
