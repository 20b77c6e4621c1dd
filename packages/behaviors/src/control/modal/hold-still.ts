import type { Patches } from 'hasa';
import { flatParent } from '../../shared/flat-tree.js';

/** Keeps the page from scrolling behind an element, with no shift where a scrollbar was, until `patches` is undone. */
export function holdStill(element: Element, patches: Patches): void {
  const { documentElement: root, body } = element.ownerDocument;
  // The window takes the body's overflow if the root has none. Giving the root one would make the body scroll apart.
  const windowSource = overflowOf(root) === 'visible' && body && overflowOf(body) !== 'visible' ? body : root;
  stop(windowSource, root, patches);
  for (let at = flatParent(element); at && at !== root; at = flatParent(at)) {
    if (at !== windowSource && /auto|scroll/.test(overflowOf(at))) stop(at, at, patches);
  }
}

/** `source` has the overflow that `scroller` obeys. */
function stop(source: Element, scroller: Element, patches: Patches): void {
  const width = scroller.clientWidth;
  patches.setStyle(source, 'overflow', 'hidden !important');
  const scrollbar = scroller.clientWidth - width;
  const style = getComputedStyle(scroller);
  if (scrollbar <= 0 || style.scrollbarGutter?.includes('stable')) return;
  if (style.scrollbarGutter) patches.setStyle(scroller, 'scrollbar-gutter', 'stable');
  else patches.setStyle(scroller, 'padding-inline-end', `calc(${style.paddingInlineEnd} + ${scrollbar}px)`);
}

function overflowOf(element: Element): string {
  return getComputedStyle(element).overflow;
}
