/**
 * Unseen stops at the ends of a container, which catch focus on its way out. They let the browser go through
 * what a script cannot: the parts of a date field, a frame, a closed shadow root. They last for one move of focus.
 */
export class Guards {
  readonly #container: Element;
  readonly #onReach: (backward: boolean) => void;
  readonly #placed: Element[] = [];

  constructor(container: Element, onReach: (backward: boolean) => void) {
    this.#container = container;
    this.#onReach = onReach;
  }

  /** Guards the start against a move `backward`, or else the end. */
  place(backward: boolean): void {
    const container = this.#container;
    const guard = container.ownerDocument.createElement('span');
    guard.tabIndex = 0;
    guard.style.cssText = 'position:fixed;outline:none';
    guard.addEventListener('focus', () => this.#onReach(backward));
    this.#placed.push(guard);
    (container.shadowRoot ?? container)[backward ? 'prepend' : 'append'](guard);
  }

  has(element: Element | undefined): boolean {
    return this.#placed.includes(element!);
  }

  clear(): void {
    for (const guard of this.#placed.splice(0)) guard.remove();
  }
}
