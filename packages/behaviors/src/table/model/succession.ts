// A morph does not look past the focused element for a match. So while the search box before a table has focus,
// the table is replaced and not morphed, and the new one has to take over.

import type { LiveTable } from './live-table.js';
import { focusedControl } from './widgets.js';

/** The table that each generated search box stands before. */
export const searchedTables = new WeakMap<Element, LiveTable>();

/** The table that a new one has just replaced under the hands of someone who is searching it. */
export function predecessorOf(table: LiveTable): LiveTable | undefined {
  const control = focusedControl();
  const old = control && searchedTables.get(control);
  if (!old || old.element.isConnected || old.parent !== table.element.parentNode) return undefined;
  const namesOf = ({ head }: LiveTable): string => head.columns.map(({ name }) => name).join();
  return namesOf(old) === namesOf(table) ? old : undefined;
}
