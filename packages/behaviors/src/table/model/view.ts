import type { Block } from './block.js';
import { type Layout, NO_LAYOUT } from './body.js';

/** What the steps have made of a table. */
export interface View {
  readonly layout: Layout;
  /** All records in the present order, or nothing if they are to stand as the page put them. */
  readonly sorted: readonly Block[] | undefined;
  /** The same, or source order, without those that the page hid. */
  readonly listed: readonly Block[];
  readonly matching: readonly Block[];
  readonly page: readonly Block[];
  readonly isFiltered: boolean;
}

export const NO_VIEW: View = {
  layout: NO_LAYOUT,
  sorted: undefined,
  listed: [],
  matching: [],
  page: [],
  isFiltered: false,
};
