import { addBehavior, type BehaviorName, behaviorsOf, removeBehavior } from 'hasa';
import { showMarkup } from './show-markup.ts';

const list = document.querySelector('#cities')!;

function showTag(): void {
  const listed = list.getAttribute('has');
  const isImplied = behaviorsOf(list).selectable && !listed?.includes('selectable');
  const note = isImplied ? '\n<!-- selectable is attached too, as it is required -->' : '';
  showMarkup(`${listed ? `<ul has="${listed}">` : '<ul>'}${note}`, document.querySelector('#tag')!);
}

for (const input of document.querySelectorAll<HTMLInputElement>('#names input')) {
  const apply = (): void => {
    (input.checked ? addBehavior : removeBehavior)(list, input.value as BehaviorName);
    showTag();
  };
  input.addEventListener('change', apply);
  // Firefox keeps the switches as they were across a reload.
  apply();
}

list.addEventListener('selectable:change', ({ detail: { selectedItem, byUser } }) => {
  const cause = byUser ? 'by you' : 'by script';
  document.querySelector('#last-change')!.textContent =
    `${selectedItem?.textContent ?? 'Nothing'}, selected ${cause}.`;
});
