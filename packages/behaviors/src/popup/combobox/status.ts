import type { Patches } from 'hasa';
import { setText } from '../../shared/set-text.js';
import { OUT_OF_SIGHT } from './combobox-css.js';

/** A screen reader is still saying the typed letter for about this many milliseconds. */
const PAUSE = 400;

/** A live region that speaks once the user pauses. */
export class Status {
  readonly #element: HTMLElement;
  #timer: number | undefined;

  constructor(host: Element, page: Patches) {
    const element = (this.#element = host.ownerDocument.createElement('span'));
    element.role = 'status';
    for (const [property, value] of Object.entries(OUT_OF_SIGHT)) element.style.setProperty(property, value);
    page.keep(element, 'last', host);
  }

  say(text: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      setText(this.#element, text);
    }, PAUSE);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#element.replaceChildren();
  }
}
