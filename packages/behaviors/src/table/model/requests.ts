import { DEV, warn } from '#development';
import type { TableChange, TableState } from '../types.js';

/** Tells the page of each new state, and follows the request that the page makes for it. */
export class Requests {
  /** A request is under way. */
  isBusy = false;
  readonly #element: Element;
  readonly #onSettled: (shown?: TableState) => void;
  #latest: AbortController | undefined;
  /** The state that the rows on the page belong to, while that is not the present one. */
  #shown: TableState | undefined;

  /** `onSettled` is called when `isBusy` has changed. After a failure it gets the state that still shows. */
  constructor(element: Element, onSettled: (shown?: TableState) => void) {
    this.#element = element;
    this.#onSettled = onSettled;
  }

  send(state: TableState, before: TableState): void {
    const wasBusy = this.isBusy;
    if (!wasBusy) this.#shown = before;
    this.isBusy = false;
    this.#latest?.abort();
    const { signal } = (this.#latest = new AbortController());
    let waiting = 0;
    const settle = (shown?: TableState): void => {
      if (signal.aborted || (--waiting && !shown)) return;
      this.isBusy = false;
      this.#onSettled(shown);
    };
    const waitUntil = (request: PromiseLike<unknown>): void => {
      if (!signal.aborted && !waiting++) {
        this.isBusy = true;
        this.#onSettled();
      }
      Promise.resolve(request).then(
        () => settle(),
        (cause: unknown) => {
          if (DEV && !signal.aborted)
            warn(
              'request-failed',
              `A table keeps its rows, as their request failed: ${String(cause)}`,
              this.#element,
            );
          settle(this.#shown);
        },
      );
    };
    const detail: TableChange = { state, params: paramsOf(state), signal, waitUntil };
    this.#element.dispatchEvent(new CustomEvent('table:change', { detail, bubbles: true }));
    if (wasBusy && !this.isBusy) this.#onSettled();
  }
}

function paramsOf({ order, query, filters, page, pageSize }: TableState): URLSearchParams {
  const params = new URLSearchParams({
    order,
    query,
    page: String(page),
    pageSize: pageSize === Infinity ? 'all' : String(pageSize),
  });
  for (const [name, text] of Object.entries(filters)) params.set(`filters[${name}]`, text);
  return params;
}
