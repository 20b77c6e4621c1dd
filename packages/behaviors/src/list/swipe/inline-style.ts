/** Sets properties in an element's `style`, and gives the attribute back as the author spelled it. */
export class InlineStyle {
  readonly #element: HTMLElement;
  readonly #text: string | null;
  readonly #parsed: string;
  readonly #names = new Set<string>();

  constructor(element: Element) {
    this.#element = element as HTMLElement;
    this.#text = element.getAttribute('style');
    this.#parsed = this.#element.style.cssText;
  }

  /** Sets a property, unless the author has. `null` takes it away again. */
  set(name: string, value: string | null): void {
    const { style } = this.#element;
    if (!this.#names.has(name) && style.getPropertyValue(name)) return;
    this.#names.add(name);
    style.setProperty(name, value);
  }

  restore(): void {
    const element = this.#element;
    for (const name of this.#names) element.style.removeProperty(name);
    this.#names.clear();
    if (element.style.cssText !== this.#parsed || element.getAttribute('style') === this.#text) return;
    if (this.#text === null) element.removeAttribute('style');
    else element.setAttribute('style', this.#text);
  }
}
