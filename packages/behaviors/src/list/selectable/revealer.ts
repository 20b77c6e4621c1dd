import { revealWithin } from '../../shared/scrolling.js';

/** Keeps a list scrolled to its active item: when that is another, and when the list comes into being seen. */
export class Revealer {
  readonly #list: Element;
  readonly #widget: () => Element;
  #item: Element | null = null;
  #observer: ResizeObserver | undefined;
  #wasRendered = false;

  /** `widget` gives the outermost element that may be scrolled. */
  constructor(list: Element, widget: () => Element) {
    this.#list = list;
    this.#widget = widget;
  }

  follow(item: Element | null): void {
    if (item === this.#item) return;
    this.#item = item;
    this.reveal();
    // A simulated DOM has no layout to observe.
    if (this.#observer || typeof ResizeObserver === 'undefined') return;
    this.#observer = new ResizeObserver((entries) => this.#resized(entries.at(-1)!));
    this.#observer.observe(this.#list);
  }

  reveal(): void {
    if (this.#item) revealWithin(this.#item, this.#list, this.#widget());
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#item = null;
    this.#wasRendered = false;
  }

  /** A list in a closed dialog or a hidden panel cannot be scrolled until that shows. */
  #resized({ contentRect }: ResizeObserverEntry): void {
    const isRendered = contentRect.height > 0;
    if (isRendered && !this.#wasRendered) this.reveal();
    this.#wasRendered = isRendered;
  }
}
