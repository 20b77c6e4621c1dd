import type { Patches } from 'hasa';
import { flatElements } from '../../shared/flat-tree.js';

/** Marks a host that the page's own classes show and draw. */
export const BARE = 'data-hasa-bare';

/** For a host that is no `<dialog>`. The last rule keeps a closed one hidden when the page gives it a `display`. */
export const CSS = `
[aria-modal][popover] {
  padding: 1em;
  max-block-size: calc(100% - 2em - 6px);
  max-block-size: -webkit-fill-available;
  max-block-size: stretch;
}
[aria-modal][popover]::backdrop {
  background: rgb(0 0 0 / 0.1);
}
[aria-modal][popover][${BARE}] {
  max-block-size: 100%;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
}
[aria-modal][popover][${BARE}]::backdrop {
  background: rgb(0 0 0 / 0.5);
}
[aria-modal][popover]:not(:popover-open) {
  display: none !important;
}`;

/** Gives a host its classes while it is open, and takes them off while it is not, also where the server rendered them. */
export function drawClasses(
  element: Element,
  patches: Patches,
  names: string,
  state: 'open' | 'closed',
): void {
  patches.undo();
  for (const name of names.match(/\S+/g) ?? []) {
    if (state === 'open') patches.addClass(element, name);
    else patches.removeClass(element, name);
    if (element.localName !== 'dialog') patches.set(element, BARE, '');
  }
}

/** Whether CSS keeps an element from showing on a page that does show. */
export function isKeptHidden(element: Element): boolean {
  const { body } = element.ownerDocument;
  if (!body?.getClientRects().length) return false;
  if (!element.getClientRects().length) return true;
  // A page may hide itself while it loads, and a transition of `visibility` starts from hidden.
  return (
    isVisible(body) && !flatElements(element).some((each) => isVisible(each) || each.getAnimations().length)
  );
}

function isVisible(element: Element): boolean {
  return getComputedStyle(element).visibility === 'visible';
}
