import { BehaviorError, type Patches } from 'hasa';
import type { TableColumn } from '../types.js';
import type { Block } from './block.js';
import { findColumn } from './head.js';
import type { TableModel } from './table-model.js';
import type { View } from './view.js';

/** One instance of a table behavior. */
export interface Member<Props> {
  readonly behavior: object;
  readonly element: HTMLElement;
  /** What the behavior is defined under. */
  readonly name: string;
  readonly props: Props;
  readonly patches: Patches;
  /** The props whose attribute a script has set again, to the value that it had. */
  readonly rewritten: Set<string>;
}

/**
 * Sorting, filtering or paging for one table. A table may have many hosts, as each data row can be one. The first
 * gives the options, and its patches do the writing.
 */
export abstract class Controller<Props> {
  readonly table: TableModel;
  readonly members = new Map<Element, Member<Props>>();
  #mounted: { root: Node; leader: Member<Props>; listeners: AbortController } | undefined;

  constructor(table: TableModel) {
    this.table = table;
  }

  get isActive(): boolean {
    return this.members.size > 0;
  }

  /** Only while it is active. */
  get leader(): Member<Props> {
    return this.members.values().next().value!;
  }

  /** Adds listeners, which the signal removes. */
  protected abstract listen(signal: AbortSignal): void;
  protected abstract drawControls(view: View, leader: Member<Props>): void;
  /** Forgets what it drew. The patches are undone already. */
  protected abstract erase(): void;

  draw(view: View): void {
    const { element, requests } = this.table;
    const leader = element.isConnected ? this.leader : undefined;
    const root = element.getRootNode();
    const mounted = this.#mounted;
    if (mounted && (mounted.leader !== leader || mounted.root !== root)) {
      mounted.listeners.abort();
      // A table that has left the page stays as it is, as Turbo copies it only then.
      if (mounted.leader !== this.leader) mounted.leader.patches.undo();
      this.#mounted = undefined;
      this.erase();
    }
    if (!leader) return;
    if (!this.#mounted) {
      this.#mounted = { root, leader, listeners: new AbortController() };
      this.listen(this.#mounted.listeners.signal);
    }
    this.drawControls(view, leader);
    if (requests.isBusy) leader.patches.set(element, 'aria-busy', 'true');
    else leader.patches.undo(element, 'aria-busy');
  }

  /** The records that take part: the marked ones if there are any, or else all. */
  protected takingPart(records: readonly Block[]): readonly Block[] {
    const { head, element } = this.table;
    const outside = [element, ...head.rows].filter((host) => this.members.has(host));
    if (outside.length === this.members.size) return records;
    const marked = records.filter(({ rows }) => rows.some((row) => this.members.has(row.element)));
    return marked.length ? marked : records;
  }

  /** The column that a caller means. */
  protected find<Found extends TableColumn>(columns: readonly Found[], wanted: number | string): Found {
    const column = findColumn(columns, wanted);
    if (column) return column;
    throw new BehaviorError('unknown-column', unknownColumn(columns, wanted), {
      element: this.table.element,
    });
  }
}

export function unknownColumn(columns: readonly TableColumn[], wanted: number | string): string {
  const names = columns.map(({ name }) => `"${name}"`).join(', ') || 'none';
  return `has no column "${wanted}" for this. It has ${names}.`;
}
