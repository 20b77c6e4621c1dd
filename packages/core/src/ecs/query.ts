import { BehaviorError } from '../runtime/base/errors.js';
import { checkName, fold } from '../runtime/base/names.js';
import type { BehaviorName } from '../runtime/base/types.js';
import { Cursor } from './cursor.js';
import type { Subscription } from './notices.js';
import type { Table } from './table.js';
import { settle, subscribe, tableFor } from './tables.js';

/** An element, and then its instance for each name. */
export type QueryRow<Names extends readonly BehaviorName[]> = readonly [
  Element,
  ...{ [Index in keyof Names]: BehaviorNameMap[Names[Index]] },
];

/** How to stop listening. */
export interface QueryListenerOptions {
  /** Removes the listener. Default: it stays. */
  signal?: AbortSignal | undefined;
}

/** A live set of rows, in the order that they entered. Reading it first brings the page up to date. */
export interface Query<Names extends readonly BehaviorName[]> extends Iterable<QueryRow<Names>> {
  /** The number of rows. */
  readonly size: number;
  /** The rows as they are now. The array never changes, so the page may while you loop over it. */
  readonly rows: readonly QueryRow<Names>[];
  /** A new query, less the elements that have or list any of these names. */
  without(...names: BehaviorName[]): Query<Names>;
  /** Calls a listener with each row that is there now, and then with each that enters. */
  onEnter(listener: (row: QueryRow<Names>) => unknown, options?: QueryListenerOptions): void;
  /** Calls a listener with each row that leaves: the same array that entered. */
  onLeave(listener: (row: QueryRow<Names>) => unknown, options?: QueryListenerOptions): void;
}

/**
 * The connected elements that have all the named behaviors, as live `[element, ...instances]` rows.
 * It does no work until it is first read.
 *
 * @example
 * for (const [element, position, velocity] of query('position', 'velocity').without('frozen')) { … }
 */
export function query<const Names extends readonly [BehaviorName, ...BehaviorName[]]>(
  ...names: Names
): Query<Names> {
  if (!names.length) throw new BehaviorError('invalid-query', 'A query needs at least one name.');
  return new LiveQuery(keysOf(names), []);
}

class LiveQuery<Names extends readonly BehaviorName[]> implements Query<Names> {
  readonly #names: readonly string[];
  readonly #excluded: readonly string[];
  #table: Table | undefined;

  constructor(names: readonly string[], excluded: readonly string[]) {
    this.#names = names;
    this.#excluded = excluded;
  }

  get size(): number {
    return this.#read().size;
  }

  get rows(): readonly QueryRow<Names>[] {
    return this.#read().rows as unknown as readonly QueryRow<Names>[];
  }

  [Symbol.iterator](): Iterator<QueryRow<Names>> {
    return new Cursor(this.rows);
  }

  without(...names: BehaviorName[]): Query<Names> {
    return new LiveQuery(this.#names, [...this.#excluded, ...keysOf(names)]);
  }

  onEnter(listener: (row: QueryRow<Names>) => unknown, options?: QueryListenerOptions): void {
    subscribe(this.#read(), 'entering', subscriptionOf(listener, options));
  }

  onLeave(listener: (row: QueryRow<Names>) => unknown, options?: QueryListenerOptions): void {
    subscribe(this.#read(), 'leaving', subscriptionOf(listener, options));
  }

  #read(): Table {
    this.#table ??= tableFor(this.#names, this.#excluded);
    settle();
    return this.#table;
  }
}

function keysOf(names: readonly string[]): string[] {
  return names.map((name) => fold(checkName(name)));
}

function subscriptionOf(listener: unknown, { signal }: QueryListenerOptions = {}): Subscription {
  if (typeof listener === 'function') return { listener: listener as Subscription['listener'], signal };
  throw new BehaviorError('invalid-query', 'A query needs a function as its listener.');
}
