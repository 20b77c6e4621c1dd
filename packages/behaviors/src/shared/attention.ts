import { flatContains } from './flat-tree.js';
import { focusedElement } from './focus.js';
import { matches } from './matches.js';
import { originOf } from './dom.js';
import { takesText } from './inner-keys.js';

/** Knows whether the user is pointing at some elements, has focus in them, or cannot see the page at all. */
export class Attention {
  readonly #elements: Element[];
  readonly #hovered: Set<Element>;
  /** The focus that holds nothing up: the user has said to play on, or only a click put it there. */
  #excused: Element | undefined;

  constructor(elements: Element[], signal: AbortSignal, onChange: () => void) {
    const document = elements[0]!.ownerDocument;
    // On a touch screen, `:hover` sticks to what was last tapped.
    const hovers = !document.defaultView!.matchMedia?.('(pointer: coarse)').matches;
    this.#elements = elements;
    this.#hovered = new Set(elements.filter((element) => hovers && element.matches(':hover')));
    for (const element of elements) {
      const listen = (type: string, note?: (event: Event) => unknown): void =>
        element.addEventListener(type, (event) => (note?.(event), onChange()), { signal });
      listen('pointerenter', () => this.#hovered.add(element));
      listen('pointerleave', () => this.#hovered.delete(element));
      listen('focusin', () => (this.#excused = undefined));
      listen('focusout');
      listen('click', (event) => this.#noteClick(event as MouseEvent));
      listen('keyup', (event) => this.#noteKey(event as KeyboardEvent));
    }
    document.addEventListener('visibilitychange', onChange, { signal });
  }

  get isHeld(): boolean {
    const focused = focusedElement(this.#elements[0]!);
    return (
      this.#elements[0]!.ownerDocument.hidden ||
      this.#hovered.size > 0 ||
      (focused !== this.#excused && this.#elements.some((element) => flatContains(element, focused)))
    );
  }

  /** Overlooks the present hover and focus, as both are on the play button when it has just been pressed. */
  excuse(): void {
    this.#hovered.clear();
    this.#excused = focusedElement(this.#elements[0]!);
  }

  /** A pointer leaves focus behind wherever it clicks, and that is no sign that the user is still there. */
  #noteClick(event: MouseEvent): void {
    const focused = focusedElement(this.#elements[0]!);
    if (!event.detail || (focused && takesText(focused))) return;
    if (matches(originOf(event), '[data-hasa-control], [data-hasa-control] *')) this.excuse();
    else this.#excused = focused;
  }

  /** A user who goes on with the keyboard is there after all. Enter and Space may have pressed the play button. */
  #noteKey({ key }: KeyboardEvent): void {
    if (/^(Arrow|Page|Home$|End$)/.test(key)) this.#excused = undefined;
  }
}
