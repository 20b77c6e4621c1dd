import { BehaviorError, on, patches, props } from 'hasa';
import { dataTable } from '../../table/model/data-table.js';
import { TableAddress } from './table-address.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'url-state': UrlState;
  }
}

/** On the host, so that a copy of the page is known for one. */
const MARK = 'data-hasa-url-state';

/** The prefix of each connected host. */
const prefixes = new Map<Element, string>();

/**
 * Keeps a table's order, filters and page in the address, so that a reload, Back and a shared link give the same view.
 *
 * @example
 * <table has="sortable filterable pageable url-state">
 */
export class UrlState {
  static readonly host = 'table, tr, ul, ol, menu, dl, [role=list], [role=listbox]';

  readonly props = props(this, {
    /** Goes before each parameter's name, with a dot, so that tables can share an address. Default: none. */
    prefix: { default: '' },
  });

  readonly #patches = patches(this);
  readonly #host: Element;
  #isCopy: boolean;
  #address: TableAddress | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(host: Element) {
    this.#host = host;
    this.#isCopy = this.#patches.recall(host, MARK) !== undefined;
    this.#patches.set(host, MARK, '');
    on(this, 'popstate', () => this.#address?.restore(), { target: 'window' });
    const visits = ['turbo:load', 'htmx:afterSettle', 'htmx:after:settle'];
    on(this, visits, () => this.#address?.followVisit(), { target: 'document' });
  }

  /** @internal */
  connectedCallback(host: Element): void {
    const { prefix } = this.props;
    for (const [other, taken] of prefixes) {
      if (taken !== prefix || !other.isConnected || other.ownerDocument !== host.ownerDocument) continue;
      const problem = 'would share its parameters with another table. Give one of them a url-state-prefix.';
      throw new BehaviorError('prefix-taken', problem, { element: host });
    }
    prefixes.set(host, prefix);
    // The table's other behaviors attach first, whatever their order in `has`.
    queueMicrotask(() => this.#start());
  }

  /** @internal */
  disconnectedCallback(host: Element): void {
    // The name has left `has`. A table that leaves the page keeps its address, for Back.
    if (host.isConnected) this.#address?.erase();
    this.#stopWatching?.();
    this.#address?.stop();
    this.#address = undefined;
    prefixes.delete(host);
  }

  /** @internal */
  connectedMoveCallback(): void {}

  /** @internal */
  propsChangedCallback(): void {
    this.disconnectedCallback(this.#host);
    this.connectedCallback(this.#host);
  }

  #start(): void {
    const host = this.#host;
    const view = host.ownerDocument.defaultView;
    const prefix = prefixes.get(host);
    if (!view || prefix === undefined || this.#address) return;
    const table = dataTable(host);
    const address = (this.#address = new TableAddress(table, view, prefix));
    // A copy brings the state that it was left in, which may be that of another address.
    if (this.#isCopy) address.restore();
    else address.merge();
    this.#isCopy = false;
    this.#stopWatching = table.watch(() => address.followTable());
  }
}
