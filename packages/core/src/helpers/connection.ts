import { lifecycle } from '../runtime/api/lifecycle.js';

/** A behavior's present connection. */
export interface Connection {
  /** Aborts at the next disconnect. Each connection has a new one, and between connections it is aborted. */
  readonly signal: AbortSignal;
}

/**
 * Gives an `AbortSignal` for each connection, to end fetches, listeners and subscriptions with.
 *
 * @example
 * readonly #connection = connection(this);
 * connectedCallback(): void { void fetch('/news', { signal: this.#connection.signal }); }
 */
export function connection(behavior: object): Connection {
  let controller: AbortController | undefined;
  lifecycle(behavior, {
    connectedCallback: () => (controller = new AbortController()),
    disconnectedCallback: () => controller?.abort(),
  });
  return {
    get signal() {
      return controller?.signal ?? AbortSignal.abort();
    },
  };
}
