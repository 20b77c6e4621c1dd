import { flatContains } from '../../shared/flat-tree.js';
import { focusedElement } from '../../shared/focus.js';

/** Knows whether the user is pointing at some elements, has focus in them, or cannot see the page at all. */
export class Attention {
  readonly #elements: Element[];
  readonly #hovered: Set<Element>;
  /** The focus that the user has said to play on in spite of. */
  #excused: Element | undefined;

  constructor(elements: Element[], signal: AbortSignal, onChange: () => void) {
    const document = elements[0]!.ownerDocument;
    // On a touch screen, `:hover` sticks to what was last tapped.
    const hovers = !document.defaultView!.matchMedia('(pointer: coarse)').matches;
    this.#elements = elements;
    this.#hovered = new Set(elements.filter((element) => hovers && element.matches(':hover')));
    for (const element of elements) {
      const listen = (type: string, note?: () => unknown): void =>
        element.addEventListener(type, () => (note?.(), onChange()), { signal });
      listen('pointerenter', () => this.#hovered.add(element));
      listen('pointerleave', () => this.#hovered.delete(element));
      listen('focusin', () => (this.#excused = undefined));
      listen('focusout');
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
}
