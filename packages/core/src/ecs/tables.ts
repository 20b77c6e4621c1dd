// Keeps the tables that are in use up to date, and lets go of the others.

import { engine } from '../runtime/api/engine.js';
import type { Host } from '../runtime/base/host.js';
import { deliver, post, type Subscription } from './notices.js';
import { Table } from './table.js';

/** Weak, so that a table goes with the last query that has it. */
const tables = new Map<string, WeakRef<Table>>();

/** A table with a listener is in use, whether or not anything refers to its query. */
const subscribed = new Set<Table>();

/** Hosts whose rows may differ. Rows that are made in one go lie together in memory, which loops are quicker for. */
let changed: Host[] = [];

/** The table for some lower-case names. A new one fills at the next `settle`. */
export function tableFor(names: readonly string[], excluded: readonly string[]): Table {
  const key = `${names.join(' ')},${excluded.toSorted().join(' ')}`;
  let table = tables.get(key)?.deref();
  if (!table) {
    tables.set(key, new WeakRef((table = new Table(names, excluded))));
    engine.state.listeners.add(noteChange);
    engine.rescan();
  }
  return table;
}

/** Brings the page up to date, then every table, and then their listeners. */
export function settle(): void {
  deliver(updateTables);
}

/** Tells a listener of the rows that enter, starting with those present, or of the rows that leave. */
export function subscribe(table: Table, to: 'entering' | 'leaving', subscription: Subscription): void {
  const unsubscribe = (): void => {
    table[to].delete(subscription);
    if (!table.entering.size && !table.leaving.size) subscribed.delete(table);
  };
  if (subscription.signal?.aborted) return;
  subscription.signal?.addEventListener('abort', unsubscribe, { once: true });
  table[to].add(subscription);
  subscribed.add(table);
  if (to === 'entering') for (const row of table.rows) post(subscription, row);
  settle();
}

function noteChange(host: Host): void {
  // Every flush revisits the hosts that are still being parsed, so one that is not needed would ask for the next.
  if (changed.push(host) === 1) queueMicrotask(() => changed.length && settle());
}

function updateTables(): void {
  engine.flush();
  if (!changed.length) return;
  const hosts = changed;
  changed = [];
  for (const [key, reference] of tables) {
    const table = reference.deref();
    if (table) for (const host of hosts) table.update(host);
    else tables.delete(key);
  }
  if (!tables.size) engine.state.listeners.delete(noteChange);
}
