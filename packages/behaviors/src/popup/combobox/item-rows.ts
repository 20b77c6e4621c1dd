import type { Patches } from 'hasa';
import { textOf } from '../text.js';
import type { Choice, Rows } from './source.js';

const SHOWN = 'data-hasa-shown';
const DISABLED = ':disabled, [aria-disabled=true], .disabled';

/** One rule hides what is not drawn, so that a key costs no write to each of thousands of items. */
const HIDING_CSS = `
[data-hasa-popup=listbox] :is(li:not([role]), [role=option], [role=group]):not([${SHOWN}], [role=option] *) {
  display: none !important;
}`;

/** The choices of an author's list: what has the role `option`, and each `<li>` or else its only link or button. */
export function readItems(list: Element): Choice[] {
  const choices: Choice[] = [];
  for (const item of list.querySelectorAll<HTMLElement>('li:not([role]), [role=option]')) {
    const element = item.role ? item : choiceIn(item);
    if (!element || choices.at(-1)?.element.contains(element) || isHidden(element, list)) continue;
    const label = textOf(element);
    const value = element.getAttribute('data-value') ?? item.getAttribute('data-value') ?? label;
    const isDisabled = element.matches(DISABLED) || item.matches(DISABLED);
    if (label) choices.push({ element, label, value, isDisabled });
  }
  return choices;
}

/** Shows the author's own items, with their classes, links and listeners. */
export class ItemRows implements Rows {
  constructor(readonly list: HTMLElement) {}

  draw(choices: readonly Choice[], page: Patches): HTMLElement[] {
    const holders = new Set<Element>();
    for (const { element, isDisabled } of choices) {
      page.set(element, SHOWN, '');
      page.suggest(element, 'role', 'option');
      if (isDisabled) page.suggest(element, 'aria-disabled', 'true');
      if (element.matches('a, button')) page.set(element, 'tabindex', '-1');
      for (let holder = element.parentElement!; holder !== this.list; holder = holder.parentElement!)
        holders.add(holder);
    }
    for (const holder of holders) {
      const name = groupName(holder);
      page.set(holder, SHOWN, '');
      page.suggest(holder, 'role', name ? 'group' : 'none');
      if (name) page.suggest(holder, 'aria-label', name);
    }
    return choices.map(({ element }) => element);
  }

  /** Not through `styles`, as the rule must hold under `data-unstyled` too. */
  hideOthers(signal: AbortSignal): void {
    const root = this.list.getRootNode() as Document | ShadowRoot;
    const sheet = new this.list.ownerDocument.defaultView!.CSSStyleSheet();
    sheet.replaceSync(HIDING_CSS);
    root.adoptedStyleSheets.push(sheet);
    signal.addEventListener('abort', () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    });
  }
}

function choiceIn(item: HTMLElement): HTMLElement | undefined {
  const child = item.firstElementChild as HTMLElement | null;
  if (!child) return item;
  if (item.querySelector('li, [role=option]')) return undefined;
  if (item.childElementCount > 1 || child.textContent.trim() !== item.textContent.trim()) return item;
  if (child.matches('h1, h2, h3, h4, h5, h6')) return undefined;
  return child.matches('a, button') ? child : item;
}

/** A list in an `<li>` is a group, named by the text beside it. */
function groupName(holder: Element): string {
  if (!holder.matches('li > :is(ul, ol)')) return '';
  return textOf(...[...holder.parentNode!.childNodes].filter((node) => node !== holder));
}

function isHidden(element: HTMLElement, list: Element): boolean {
  return element !== list && (!!element.hidden || isHidden(element.parentElement!, list));
}
