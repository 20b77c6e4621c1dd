import { BehaviorError, lifecycle } from 'hasa';
import type { Block } from './body.js';
import { type Column, findColumn } from './head.js';
import { LiveTable } from './live-table.js';
import { predecessorOf } from './succession.js';

/** Sorting or filtering, for one table. Its members are the instances on the table and on its rows. */
export abstract class Feature<Member extends object = object> {
  readonly table: LiveTable;
  readonly members = new Map<Element, Member>();
  #mounted: AbortController | undefined;
  /** The document or shadow root that it is mounted in. */
  #root: Node | undefined;

  constructor(table: LiveTable) {
    this.table = table;
  }

  /** Takes over the state of a table that its own has replaced. */
  abstract inherit(old: this): void;
  /** Adds listeners, which the signal removes. */
  protected abstract mount(signal: AbortSignal): void;
  /** Makes the DOM show the state. Unless `stale`, neither the state nor the rows have changed. */
  protected abstract render(member: Member, stale: boolean): void;
  /** Undoes all changes to the page, and keeps the state. */
  protected abstract unmount(): void;

  update(stale: boolean): void {
    // The first member gives the options.
    const [member] = this.members.values();
    const root = member && this.table.element.getRootNode();
    if (root !== this.#root) {
      this.#root = root;
      if (this.#mounted) {
        this.#mounted.abort();
        this.unmount();
      }
      this.#mounted = member && new AbortController();
      if (this.#mounted) this.mount(this.#mounted.signal);
    }
    if (member) this.render(member, stale);
  }

  /** The blocks that take part: the marked ones if there are any, or else all. */
  protected blocks(): Block[] {
    const { body, head, element } = this.table;
    const { data } = body;
    const outside = [element, ...head.rows].filter((host) => this.members.has(host));
    if (outside.length === this.members.size) return data;
    const marked = data.filter(({ rows }) => rows.some((row) => this.members.has(row)));
    return marked.length ? marked : data;
  }

  /** The column that a caller means. */
  protected find(columns: Column[], wanted: number | string): Column {
    const column = findColumn(columns, wanted);
    if (column) return column;
    const names = columns.map(({ name }) => `"${name}"`).join(', ') || 'none';
    const problem = `has no column "${wanted}" for this. It has ${names}.`;
    throw new BehaviorError('unknown-column', problem, { element: this.table.element });
  }
}

const tables = new WeakMap<Element, LiveTable>();

/**
 * Makes a behavior a member of its table's feature while it is connected. `slot` is the feature's turn to render.
 * The function that it returns gives the feature, up to date.
 */
export function join<Member extends object, Joined extends Feature<Member>>(
  behavior: Member,
  Class: new (table: LiveTable) => Joined,
  slot: number,
): () => Joined {
  let joined: Joined | undefined;

  const find = (): Joined => {
    const container = element.localName === 'tr' ? element.closest('table') : element;
    if (!container || element.parentElement?.localName === 'tfoot') {
      const problem = `cannot have "${name}" here. Put it on a table, on its header row or on its data rows.`;
      throw new BehaviorError('invalid-host', problem, { element, behavior: name });
    }
    const table = tables.get(container) ?? tables.set(container, new LiveTable(container)).get(container)!;
    if (!table.features[slot]) {
      const feature = (table.features[slot] = new Class(table));
      const old = predecessorOf(table)?.features[slot];
      if (old) feature.inherit(old as Joined);
    }
    return table.features[slot] as Joined;
  };
  const leave = (): void => {
    if (joined?.members.delete(element)) joined.table.invalidate();
  };
  const enter = (): void => {
    leave();
    joined = find();
    joined.members.set(element, behavior);
    joined.table.invalidate();
  };

  const { element, name } = lifecycle<HTMLElement>(behavior, {
    connectedCallback: enter,
    connectedMoveCallback() {
      // Every sort moves rows within their table, which changes nothing.
      if (element.localName !== 'tr' || element.closest('table') !== joined?.table.element) enter();
    },
    disconnectedCallback: leave,
    removedCallback() {
      if (!joined || joined.members.size) return;
      joined.table.flush();
      joined.table.features[slot] = undefined;
    },
  });

  return () => {
    const feature = find();
    feature.table.flush();
    return feature;
  };
}
