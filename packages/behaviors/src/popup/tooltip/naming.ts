import type { Patches } from 'hasa';
import { textOf } from '../text.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';
const CONTROL =
  'a[href], button, label, summary, [role=button], [role=link], [role=option], [role^=menuitem]';

/** Says with ARIA what a `title` said: the name of an element that has no other, or else its description. */
export function standInForTitle(element: Element, text: string, page: Patches): void {
  const name = nameOf(element, page);
  if (name) {
    if (name !== text) page.suggest(element, 'aria-description', text);
  } else if (!element.matches('span, div, i, svg, svg :not(a)')) {
    page.set(element, 'aria-label', text);
  } else if (element.querySelector(FOCUSABLE)) {
    page.suggest(element, 'aria-description', text);
  } else {
    // An icon, which can have a name only with a role.
    page.suggest(element, 'role', 'img');
    page.set(element, 'aria-label', text);
  }
}

/** Whether the keyboard comes to an element, or to a control in it or around it. */
export function isReachedByKeys(element: Element): boolean {
  return (
    element.matches(`${FOCUSABLE}, [aria-hidden=true]`) ||
    !!element.querySelector(FOCUSABLE) ||
    !!element.closest(CONTROL)
  );
}

/** The elements that the author describes an element with. */
export function describersOf(element: Element, page: Patches): Element[] {
  const root = element.getRootNode() as Document;
  const ids = page.authored(element, 'aria-describedby')?.match(/\S+/g) ?? [];
  return ids.flatMap((id) => root.getElementById(id) ?? []);
}

/** Its name without a title. Where other elements name it, that is any text. */
function nameOf(element: Element, page: Patches): string {
  const { labels, value } = element as Partial<HTMLInputElement>;
  if (element.hasAttribute('aria-labelledby') || labels?.length) return element.localName;
  const own = page.authored(element, 'aria-label') || element.getAttribute('alt');
  if (own) return own.trim();
  if (element.matches('input:is([type=submit], [type=reset], [type=button])')) return value!;
  return element.matches('select, textarea') ? '' : textOf(...element.childNodes);
}
