// A table's controls leave the page with the host that keeps them, and take the focus along. That happens when the
// first of several hosts is removed, and when a morph replaces the table, as some do while its search box has focus.

import type { TableState } from '../types.js';
import type { TableModel } from './table-model.js';

interface Loss {
  readonly table: TableModel;
  readonly control: HTMLElement;
  readonly state: TableState;
  readonly parent: Node | null;
}

/** The generated control that has the focus, or had it until the page removed it, with the table that it serves. */
let focused: { table: TableModel; control: HTMLElement; parent: Node | null } | undefined;
/** It lasts until the page's changes have been answered. */
let loss: Loss | undefined;

/** Makes an element of a table's own. */
export function make<Made extends HTMLElement>(
  table: TableModel,
  tag: string,
  attributes: Record<string, string> = {},
): Made {
  const control = table.element.ownerDocument.createElement(tag) as Made;
  for (const [name, value] of Object.entries(attributes)) control.setAttribute(name, value);
  control.addEventListener('focus', () => (focused = { table, control, parent: table.element.parentNode }));
  // Some browsers also send this just before a removal.
  control.addEventListener('blur', () =>
    setTimeout(() => {
      if (focused?.control === control && !control.matches(':focus')) focused = undefined;
    }),
  );
  return control;
}

/** Call this when a host that keeps controls is leaving. */
export function noteFocus(table: TableModel): void {
  if (focused?.table !== table || loss?.table === table) return;
  if (focused.control.isConnected && !focused.control.matches(':focus')) return;
  const noted = (loss = { ...focused, state: table.state });
  setTimeout(() => {
    if (loss === noted) loss = undefined;
  });
}

/** Call this when a host has come or gone. If its table has lost the focus, or stands for one that has, it gets that back. */
export function takeOver(table: TableModel): void {
  if (focused) queueMicrotask(() => restoreFocus(table));
}

function restoreFocus(table: TableModel): void {
  if (!loss || !table.element.isConnected) return;
  const { table: old, control, state, parent } = loss;
  table.flush();
  let heir: HTMLElement | null | undefined = control;
  if (old !== table) {
    const namesOf = ({ head }: TableModel): string => head.grid.map(({ name }) => name).join();
    const isReplaced =
      !old.element.isConnected && parent === table.element.parentNode && namesOf(old) === namesOf(table);
    if (!isReplaced || !control.matches('hasa-filter > input')) return;
    table.inherit(state);
    heir = table.steps.filter?.searchBox;
  }
  loss = undefined;
  const { activeElement, body } = table.element.ownerDocument;
  if (activeElement !== body || !heir) return;
  heir.focus({ preventScroll: true });
  const { selectionStart, selectionEnd } = control as HTMLInputElement;
  if (heir !== control) (heir as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
}
