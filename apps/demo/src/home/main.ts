import 'hasa/global';
import 'hasa/define/sortable';
import 'hasa/define/filterable';
import { addBehavior, type BehaviorName, removeBehavior } from 'hasa';
import { logCallbacks } from './callback-log.ts';
import { showMarkup } from './markup.ts';
import { Spotlight } from './spotlight.ts';
import source from './spotlight.ts?raw';

declare global {
  interface BehaviorNameMap {
    spotlight: Spotlight;
  }
}

customElements.mixin('spotlight', Spotlight);

const row = document.querySelector<HTMLTableRowElement>('#host')!;
const pick = document.querySelector<HTMLButtonElement>('#pick')!;
const picked = document.querySelector<HTMLOutputElement>('#picked')!;

for (const input of document.querySelectorAll<HTMLInputElement>('#names input')) {
  const name = input.value as BehaviorName;
  logCallbacks(name, document.querySelector('#log')!);
  input.addEventListener('change', () =>
    input.checked ? addBehavior(row, name) : removeBehavior(row, name),
  );
}

pick.addEventListener('click', () => {
  const spotlight = row.behaviors['spotlight'];
  const lit = spotlight?.pick();
  picked.value = lit?.cells[0]?.textContent ?? (spotlight ? 'No city shows.' : 'Switch spotlight on first.');
  if (lit) document.querySelector('.scroller')!.scrollTo({ top: lit.offsetTop - 3 * lit.offsetHeight });
});

showMarkup(row, document.querySelector('#markup')!);
document.querySelector('#source')!.textContent = source;
