import { authoredValue } from '../../shared/attributes.js';
import { findById } from '../dom.js';

/** The id of the panel that a tab names, with `aria-controls` or as a link within the page. */
export function panelIdOf(tab: Element): string | undefined {
  const fragment = tab.getAttribute('href')?.match(/^#(.+)/)?.[1];
  return authoredValue(tab, 'aria-controls')?.match(/\S+/)?.[0] ?? (fragment && decode(fragment));
}

/** Each tab's panel: the one that it names, or else the next of the elements after `start` that no tab has. */
export function findPanels(tabs: readonly Element[], start: Element): (Element | undefined)[] {
  const ids = tabs.map(panelIdOf);
  const named = ids.map((id, index) => (id ? findById(tabs[index]!, id) : undefined));
  const following: Element[] = [];
  for (let next = start.nextElementSibling; next; next = next.nextElementSibling) {
    following.push(
      ...(next.localName === 'slot' ? (next as HTMLSlotElement).assignedElements({ flatten: true }) : [next]),
    );
  }
  const free = following.filter(
    (each) => !named.includes(each) && !each.matches('script, style, link, template, [data-hasa-control]'),
  );
  return ids.map((id, index) => (id ? named[index] : free.shift()));
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
