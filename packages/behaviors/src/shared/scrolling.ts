import { flatContains, flatParent } from './flat-tree.js';

export type Axis = 'horizontal' | 'vertical';

/** Where something starts and ends along an axis. */
export type Span = readonly [start: number, end: number];

/** The members that measure and scroll along each axis. */
const ALONG = {
  horizontal: {
    start: 'left',
    end: 'right',
    border: 'clientLeft',
    inner: 'clientWidth',
    outer: 'offsetWidth',
    content: 'scrollWidth',
    overflow: 'overflowX',
  },
  vertical: {
    start: 'top',
    end: 'bottom',
    border: 'clientTop',
    inner: 'clientHeight',
    outer: 'offsetHeight',
    content: 'scrollHeight',
    overflow: 'overflowY',
  },
} as const;

/** Whether the user can scroll an element along an axis. */
export function scrolls(element: Element, axis: Axis): boolean {
  const { content, inner, overflow } = ALONG[axis];
  return element[content] > element[inner] && /auto|scroll/.test(getComputedStyle(element)[overflow]);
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
export function visibleSpanOf(box: Element, axis: Axis): Span {
  const scale = scaleOf(box, axis);
  const start = spanOf(box, axis)[0] + scale * box[ALONG[axis].border];
  return [start, start + scale * box[ALONG[axis].inner]];
}

/** Where an element is along an axis, in the viewport's coordinates. */
export function spanOf(element: Element, axis: Axis): Span {
  const rectangle = element.getBoundingClientRect();
  return [rectangle[ALONG[axis].start], rectangle[ALONG[axis].end]];
}

/** Brings an item into view within its widget, and never moves the page or a box that holds other content. */
export function revealWithin(item: Element, list: Element, widget: Element): void {
  for (const box of boxesAround(list)) {
    if (!flatContains(widget, box) && box.childElementCount > 1 && box.localName !== 'table') return;
    for (const axis of ['vertical', 'horizontal'] as const) {
      if (!scrolls(box, axis)) continue;
      const [start, end] = spanOf(item, axis);
      const [viewStart, viewEnd] = visibleSpanOf(box, axis);
      const distance = Math.min(start - viewStart, Math.max(end - viewEnd, 0));
      if (distance) box.scrollBy({ [ALONG[axis].start]: distance / scaleOf(box, axis) });
    }
  }
}

/** How much a transform has grown a box, as a dialog's opening animation does. */
function scaleOf(box: Element, axis: Axis): number {
  const [start, end] = spanOf(box, axis);
  const size = (box as HTMLElement)[ALONG[axis].outer];
  // The size is rounded to whole pixels.
  return end > start && Math.abs(end - start - size) > 1 ? (end - start) / size : 1;
}
