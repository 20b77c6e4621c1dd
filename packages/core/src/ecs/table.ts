import { attachmentOf } from '../runtime/api/find.js';
import type { Host } from '../runtime/base/host.js';
import { fold, splitNames } from '../runtime/base/names.js';
import { post, type Subscription } from './notices.js';

/** An element, and then an instance for each name. */
export type Row = readonly [Element, ...object[]];

/** The rows behind every query with the same names. */
export class Table {
  readonly entering = new Set<Subscription>();
  readonly leaving = new Set<Subscription>();
  readonly #names: readonly string[];
  readonly #excluded: readonly string[];
  readonly #rows = new Map<Host, Row>();
  /** Replaced, never changed in place, so a loop over it is safe and as quick as over any array. */
  #snapshot: readonly Row[] | undefined;

  /** The names are in lower case. */
  constructor(names: readonly string[], excluded: readonly string[]) {
    this.#names = names;
    this.#excluded = excluded;
  }

  get size(): number {
    return this.#rows.size;
  }

  get rows(): readonly Row[] {
    return (this.#snapshot ??= [...this.#rows.values()]);
  }

  /** Adds, drops or renews a host's row. It runs no listener. */
  update(host: Host): void {
    const old = this.#rows.get(host);
    const row = this.#rowOf(host);
    if (old && row ? old.every((cell, index) => cell === row[index]) : old === row) return;
    this.#snapshot = undefined;
    if (row) this.#rows.set(host, row);
    else this.#rows.delete(host);
    if (old) for (const subscription of this.leaving) post(subscription, old);
    if (row) for (const subscription of this.entering) post(subscription, row);
  }

  #rowOf(host: Host): Row | undefined {
    const instances: object[] = [];
    for (const name of this.#names) {
      const attachment = attachmentOf(host, name);
      if (!attachment?.instance || !attachment.root) return undefined;
      instances.push(attachment.instance);
    }
    if (this.#excluded.some((name) => attachmentOf(host, name) ?? lists(host, name))) return undefined;
    // Unlike `push` and a spread, `concat` leaves no spare room, so rows lie close together in memory.
    return ([host.element] as object[]).concat(instances) as unknown as Row;
  }
}

/** A name that is still loading, or is only a marker, excludes its host too. */
function lists(host: Host, name: string): boolean {
  return splitNames(fold(host.plan!.text)).includes(name);
}
