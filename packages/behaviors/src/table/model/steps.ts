import type { TableState } from '../types.js';
import type { Block } from './block.js';
import type { Layout } from './body.js';
import type { View } from './view.js';

/** What a behavior adds to a table: a part of the state, the controls for it, and one step on the way to the view. */
export interface Step {
  /** Whether a behavior stands behind it. A step that has none keeps its state, and does nothing. */
  readonly isActive: boolean;
  readonly state: Partial<TableState>;
  readonly defaultState: Partial<TableState>;
  /** Takes its own parts of a state, and ignores bad values. */
  setState(state: Partial<TableState>): void;
  /** Sends the events that tell of a change by `setState`. */
  announce(): void;
  /** Reads what the markup and the controls say, before any row is read. */
  prepare(): void;
  /** Draws its controls, or takes them away if it is not active. */
  draw(view: View): void;
}

export interface OrderStep extends Step {
  readonly splitsSpans: boolean;
  /** Gives nothing for source order. */
  sort(layout: Layout): readonly Block[] | undefined;
}

export interface FilterStep extends Step {
  /** The generated one, if there is one. */
  readonly searchBox: HTMLElement | undefined;
  /** Gives nothing if there is no filter. */
  filter(records: readonly Block[], layout: Layout): readonly Block[] | undefined;
}

export interface PageStep extends Step {
  /** Hides what cannot be on the page, before the first reading makes the browser work out styles. */
  hideEarly(): void;
  slice(records: readonly Block[]): readonly Block[];
  /** The order or a filter has changed. */
  rewind(): void;
}

export interface Steps {
  order?: OrderStep | undefined;
  filter?: FilterStep | undefined;
  page?: PageStep | undefined;
}

export const STAGES = ['order', 'filter', 'page'] as const;

export type Stage = (typeof STAGES)[number];

/** The parts of the state that each step owns. */
export const PARTS = {
  order: ['order'],
  filter: ['query', 'filters'],
  page: ['page', 'pageSize'],
} as const satisfies Record<Stage, (keyof TableState)[]>;

export const BLANK_STATE: TableState = { order: '', query: '', filters: {}, page: 1, pageSize: Infinity };
