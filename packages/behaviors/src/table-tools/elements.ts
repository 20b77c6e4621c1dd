// The elements that the tools add to a page.

import { BehaviorError } from 'hasa';

/** Of the controls that stand before a table, these follow the search box, in this order. */
export const ORDER = { columnPicker: 11, export: 12, selection: 13 } as const;

/** The table of a host that is a table or a row. */
export function tableOf(host: Element): HTMLTableElement {
  const table = host.closest('table');
  if (table) return table;
  throw new BehaviorError('invalid-host', 'is a row outside a table.', { element: host });
}

export function makeButton(document: Document, press: () => void): HTMLButtonElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.addEventListener('click', press);
  return button;
}
