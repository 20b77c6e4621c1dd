// What both admin pages have: the table's behaviors, the View panel and a toast.

import 'hasa/define/auto-submit';
import 'hasa/define/column-picker';
import 'hasa/define/copy-button';
import 'hasa/define/disclosure';
import 'hasa/define/dismissible';
import 'hasa/define/exportable';
import 'hasa/define/filterable';
import 'hasa/define/pageable';
import 'hasa/define/select-all';
import 'hasa/define/sortable';
import 'hasa/define/url-state';
import { behaviorsOf } from 'hasa';

export const table = document.querySelector<HTMLTableElement>('#cities')!;

const view = document.querySelector('#view')!;
const link = document.querySelector<HTMLInputElement>('#link')!;

export function showToast(text: string): void {
  const toast = document.querySelector('#toast')!;
  toast.querySelector('span')!.textContent = text;
  behaviorsOf(toast).dismissible!.show();
}

view.addEventListener('submit', (event) => {
  event.preventDefault();
  table.dataset.density = view.querySelector('select')!.value;
});

// The address changes with the table, so it is read whenever the user comes near the link.
for (const type of ['disclosure:toggle', 'pointerover', 'focusin']) {
  document.addEventListener(type, () => (link.value = location.href));
}
