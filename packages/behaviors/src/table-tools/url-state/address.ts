/** Browsers refuse more than about 100 changes of the address in 10 to 30 seconds, so a refused one is sent again. */
const PAUSE = 2000;
const MAX_ATTEMPTS = 20;

/** The query string of one page, for as long as the window shows that page. */
export class Address {
  readonly #view: Window;
  readonly #path: string;
  #timer: number | undefined;

  constructor(view: Window) {
    this.#view = view;
    this.#path = view.location.pathname;
  }

  /** Turbo and htmx put up the address of the next page while this one still shows. */
  get isCurrent(): boolean {
    return this.#view.location.pathname === this.#path;
  }

  get search(): string {
    return this.#view.location.search;
  }

  /** Changes the query string, with no new entry in the history. */
  edit(change: (search: string) => string, attempts = MAX_ATTEMPTS): void {
    this.cancel();
    const { history, location } = this.#view;
    const address = new URL(location.href);
    address.search = change(location.search);
    if (!this.isCurrent || address.search === location.search) return;
    try {
      // Turbo, htmx and routers keep their own data in the state.
      history.replaceState(history.state, '', address);
    } catch {
      // Safari and Firefox throw where Chromium does nothing.
    }
    if (address.search !== location.search && attempts > 1)
      this.#timer = setTimeout(() => this.edit(change, attempts - 1), PAUSE);
  }

  /** Drops a change that is waiting. */
  cancel(): void {
    clearTimeout(this.#timer);
  }
}
