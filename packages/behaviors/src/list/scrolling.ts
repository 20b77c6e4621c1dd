import { flatContains, flatParent } from '../shared/flat-tree.js';

/** Whether the user can scroll an element along an axis. */
export function scrolls(element: Element, horizontal: boolean): boolean {
  const overflows = horizontal
    ? element.scrollWidth > element.clientWidth
    : element.scrollHeight > element.clientHeight;
  return overflows && /auto|scroll/.test(getComputedStyle(element)[horizontal ? 'overflowX' : 'overflowY']);
}

/** An element and its ancestors, without those whose scrolling is the page's. */
export function boxesAround(element: Element): Element[] {
  const boxes = [];
  for (let box: Element | undefined = element; box && !box.matches('body, html'); box = flatParent(box)) {
    boxes.push(box);
  }
  return boxes;
}

/** Where an element's content shows along an axis, in the viewport's coordinates. */
export function portOf(box: Element, horizontal: boolean): [start: number, end: number] {
  const scale = scaleOf(box, horizontal);
  const start = spanOf(box, horizontal)[0] + scale * (horizontal ? box.clientLeft : box.clientTop);
  return [start, start + scale * (horizontal ? box.clientWidth : box.clientHeight)];
}

/** Where an element is along an axis, in the viewport's coordinates. */
export function spanOf(element: Element, horizontal: boolean): [start: number, end: number] {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return horizontal ? [left, right] : [top, bottom];
}

/** Brings an item into view within its widget, and never moves the page or a box that holds other content. */
export function revealWithin(item: Element, list: Element, widget: Element): void {
  for (const box of boxesAround(list)) {
    if (!flatContains(widget, box) && box.childElementCount > 1 && box.localName !== 'table') return;
    for (const horizontal of [false, true]) {
      if (!scrolls(box, horizontal)) continue;
      const [start, end] = spanOf(item, horizontal);
      const [portStart, portEnd] = portOf(box, horizontal);
      const distance = Math.min(start - portStart, Math.max(end - portEnd, 0));
      if (distance) box.scrollBy({ [horizontal ? 'left' : 'top']: distance / scaleOf(box, horizontal) });
    }
  }
}

/** How much a transform has grown a box, as a dialog's opening animation does. */
function scaleOf(box: Element, horizontal: boolean): number {
  const [start, end] = spanOf(box, horizontal);
  const size = horizontal ? (box as HTMLElement).offsetWidth : (box as HTMLElement).offsetHeight;
  // The size is rounded to whole pixels.
  return end > start && Math.abs(end - start - size) > 1 ? (end - start) / size : 1;
}
