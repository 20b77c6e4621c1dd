import type { Patches } from 'hasa';
import type { Direction } from './tab-stops.js';

/**
 * Unseen stops at the ends of a container, which catch focus on its way out. They let the browser go through
 * what a script cannot: the parts of a date field, a frame, a closed shadow root. They last for one move of focus.
 */
export class Guards {
  readonly #container: Element;
  readonly #patches: Patches;
  readonly #onReach: (direction: Direction) => void;
  readonly #placed: Element[] = [];

  constructor(container: Element, patches: Patches, onReach: (direction: Direction) => void) {
    this.#container = container;
    this.#patches = patches;
    this.#onReach = onReach;
  }

  /** Guards the end that a move in this direction would leave by. */
  place(direction: Direction): void {
    const container = this.#container;
    const guard = container.ownerDocument.createElement('span');
    guard.tabIndex = 0;
    guard.style.cssText = 'position:fixed;outline:none';
    guard.addEventListener('focus', () => this.#onReach(direction));
    this.#placed.push(guard);
    // Outside the controls that other behaviors keep at the same end.
    const backward = direction === 'backward';
    const order = backward ? -Number.MAX_VALUE : Number.MAX_VALUE;
    this.#patches.keep(guard, backward ? 'first' : 'last', container.shadowRoot ?? container, { order });
  }

  has(element: Element | undefined): boolean {
    return this.#placed.includes(element!);
  }

  clear(): void {
    for (const guard of this.#placed.splice(0)) this.#patches.undo(guard);
  }
}
