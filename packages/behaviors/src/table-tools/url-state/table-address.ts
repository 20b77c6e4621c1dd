import type { DataTable, TableState } from '../../table/types.js';
import { Address } from './address.js';
import { behaviorOf, isBlank, type Parameters, parametersOf, withParameters } from './parameters.js';
import { readShare, replaceShare, type Share } from './query-string.js';

const BEHAVIORS = ['sortable', 'filterable', 'pageable'];

/** One table's part of the address, and the state that it stands for. */
export class TableAddress {
  readonly #table: DataTable;
  readonly #view: Window;
  readonly #share: Share;
  #address: Address;
  /** Those that the table has. Without `pageable`, a `page` in the address is someone else's. */
  readonly #behaviors: Set<string | undefined>;
  /** Parameters that the server has written into the markup. There, the markup is not what their absence means. */
  readonly #echoed = new Set<string>();
  /** The state and the parameters when the two last agreed, as text. */
  #agreed = { state: '', parameters: '' };
  #isApplying = false;

  constructor(table: DataTable, view: Window, prefix: string) {
    this.#table = table;
    this.#view = view;
    this.#address = new Address(view);
    // The markup is asked, as a behavior may still be loading.
    this.#behaviors = new Set(BEHAVIORS.filter((name) => lists(table.element, name)));
    this.#share = { prefix: prefix && `${prefix}.`, has: (name) => this.#behaviors.has(behaviorOf(name)) };
  }

  /** Gives the table what the address has. Other parts of its state stay, and go into the address. */
  merge(): void {
    const isEmpty = !this.#parameters.size;
    this.#apply(this.#table.state);
    if (isEmpty) this.#write();
  }

  /** Gives the table what the address has, and its defaults for the rest. */
  restore(): void {
    if (this.#address.isCurrent) this.#apply(this.#table.defaultState);
  }

  /** After a visit that the table has outlived, such as a morph. An address that says nothing of it gets its state. */
  followVisit(): void {
    this.#address.cancel();
    this.#address = new Address(this.#view);
    const parameters = this.#parameters;
    if (!parameters.size) this.#write();
    else if (textOf(parameters) !== this.#agreed.parameters) this.restore();
  }

  /** Puts a new state in the address. */
  followTable(): void {
    if (JSON.stringify(this.#table.state) !== this.#agreed.state) this.#write();
  }

  /** Takes the table's parameters out of the address. */
  erase(): void {
    this.#address.edit((search) => replaceShare(search, this.#share, new Map()), 1);
  }

  stop(): void {
    this.#address.cancel();
  }

  get #parameters(): Parameters {
    return readShare(this.#address.search, this.#share);
  }

  #apply(base: TableState): void {
    const table = this.#table;
    const parameters = this.#parameters;
    const changes = changesFor(table.state, withParameters(base, parameters), parameters);
    this.#address.cancel();
    this.#isApplying = true;
    try {
      if (Object.keys(changes).length) table.setState(changes);
    } finally {
      this.#isApplying = false;
    }
    this.#agreed = { state: JSON.stringify(table.state), parameters: textOf(parameters) };
  }

  #write(): void {
    if (this.#isApplying) return;
    const { state, defaultState } = this.#table;
    const [now, defaults] = [parametersOf(state), parametersOf(defaultState)];
    for (const [name, value] of this.#parameters) if (value === defaults.get(name)) this.#echoed.add(name);

    const parameters = new Map<string, string>();
    for (const name of new Set([...now.keys(), ...defaults.keys()])) {
      const value = now.get(name) ?? '';
      const isImplied = this.#echoed.has(name) ? isBlank(name, value) : value === (defaults.get(name) ?? '');
      if (isImplied) continue;
      parameters.set(name, value);
      // A behavior that was added later shows itself by a change.
      this.#behaviors.add(behaviorOf(name));
    }
    this.#agreed = { state: JSON.stringify(state), parameters: textOf(parameters) };
    this.#address.edit((search) => replaceShare(search, this.#share, parameters));
  }
}

/**
 * The parts of a state that differ or that the address names. No others are given, as for a behavior that is still
 * loading they would take the place of its defaults.
 */
function changesFor(present: TableState, wanted: TableState, parameters: Parameters): Partial<TableState> {
  const isNamed = {
    query: parameters.has('q'),
    order: parameters.has('sort'),
    pageSize: parameters.get('size') === 'all',
  };
  const parts = Object.entries(wanted).filter(([part, value]) => {
    const differs = JSON.stringify(value) !== JSON.stringify(present[part as keyof TableState]);
    return differs || isNamed[part as keyof typeof isNamed];
  });
  // Without a page, a new order or filter would go to the first.
  return Object.fromEntries(parts.length && wanted.page > 1 ? [...parts, ['page', wanted.page]] : parts);
}

function lists(table: Element, behavior: string): boolean {
  const host = `:is([has*=${behavior}], [data-has*=${behavior}])`;
  return table.matches(host) || !!table.querySelector(`:scope > tr${host}, :scope > * > tr${host}`);
}

function textOf(parameters: Parameters): string {
  return JSON.stringify([...parameters]);
}
