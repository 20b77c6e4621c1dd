export class Spotlight {
  static host = 'tr';
  #lit: HTMLTableRowElement | undefined;

  constructor(readonly element: HTMLTableRowElement) {}

  /** Lights up one of the rows that show. */
  pick(): HTMLTableRowElement | undefined {
    const body = this.element.closest('table')?.tBodies[0];
    const rows = [...(body?.rows ?? [])].filter((row) => !row.hidden);
    this.#lit?.removeAttribute('aria-current');
    this.#lit = rows[Math.floor(Math.random() * rows.length)];
    this.#lit?.setAttribute('aria-current', 'true');
    return this.#lit;
  }

  disconnectedCallback(): void {
    this.#lit?.removeAttribute('aria-current');
  }
}
