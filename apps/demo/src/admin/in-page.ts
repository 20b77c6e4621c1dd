// Edits change only the page's rows. The table's behaviors notice by themselves.

import 'hasa/define/combobox';
import 'hasa/define/conditional';
import 'hasa/define/menu';
import 'hasa/define/modal';
import 'hasa/define/repeatable';
import 'hasa/define/tooltip';
import { behaviorsOf } from 'hasa';
import { showToast, table } from './screen.ts';

const form = document.querySelector<HTMLFormElement>('#new-city form')!;
const people = new Intl.NumberFormat('en');

table.classList.remove('loading');

document.querySelector('.bulk')!.addEventListener('menu:select', ({ detail }) => {
  const action = (detail.item as HTMLButtonElement).value;
  const selectAll = behaviorsOf(table.querySelector('[has=select-all]')!)['select-all']!;
  const rows = selectAll.selected.map((box) => box.closest('tr')!);
  for (const row of rows) {
    if (action === 'delete') row.remove();
    else setKind(row, action);
  }
  const count = rows.length === 1 ? '1 city' : `${people.format(rows.length)} cities`;
  showToast(`${action === 'delete' ? 'Deleted' : 'Changed'} ${count}, until you reload.`);
});

form.addEventListener('submit', () => {
  const data = new FormData(form);
  const text = (name: string): string => data.get(name) as string;
  const row = document.importNode(
    document.querySelector<HTMLTemplateElement>('#row')!.content.querySelector('tr')!,
    true,
  );
  const [, name, country, , population] = row.cells;
  row.querySelector('input')!.ariaLabel = `Select ${text('name')}`;
  name!.textContent = [text('name'), ...(data.getAll('otherNames') as string[])].join(' / ');
  country!.textContent = text('country');
  population!.textContent = people.format(Number(text('population')));
  setKind(row, data.has('capital') ? 'Capital' : 'City');
  table.tBodies[0]!.prepend(row);
  showToast(`Added ${text('name')}${data.has('since') ? `, a capital since ${text('since')}` : ''}.`);
});

form.closest('dialog')!.addEventListener('modal:close', () => {
  const repeatable = behaviorsOf(form.querySelector('[has=repeatable]')!).repeatable!;
  for (const group of repeatable.groups) repeatable.remove(group);
  form.reset();
});

function setKind(row: HTMLTableRowElement, kind: string): void {
  const badge = row.querySelector('span')!;
  badge.textContent = badge.dataset.kind = kind;
}
