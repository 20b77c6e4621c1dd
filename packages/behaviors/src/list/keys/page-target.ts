import { isAvailable } from '../items/item-state.js';
import { type Axis, boxesAround, scrolls, type Span, spanOf, visibleSpanOf } from '../../shared/scrolling.js';

// Layout has fractions of pixels, and scroll positions may not.
const SLACK = 1;

/** Which way a page key goes. */
export interface PageTravel {
  /** Through the items. */
  readonly direction: 1 | -1;
  readonly axis: Axis;
  /** On the screen, it goes up or to the left. */
  readonly backwards: boolean;
}

/** The item a page away from the one at an index, or from before the first. It measures no item beyond that page. */
export function pageTarget(
  list: Element,
  items: readonly Element[],
  current: number,
  { direction, axis, backwards }: PageTravel,
): Element | undefined {
  const window = list.ownerDocument.defaultView!;
  const views = boxesAround(list)
    .filter((box) => scrolls(box, axis))
    .map((box) => visibleSpanOf(box, axis));
  const directed = ([start, end]: Span): Span => (backwards ? [-end, -start] : [start, end]);
  const view = directed([
    Math.max(0, ...views.map(([start]) => start)),
    Math.min(axis === 'horizontal' ? window.innerWidth : window.innerHeight, ...views.map(([, end]) => end)),
  ]);
  const hasCurrent = current >= 0 && isAvailable(items[current]!);
  const passed: Element[] = [];
  const spans: Span[] = [];
  for (
    let index = current < 0 && direction < 0 ? items.length - 1 : Math.max(current, 0);
    items[index];
    index += direction
  ) {
    if (!isAvailable(items[index]!)) continue;
    passed.push(items[index]!);
    spans.push(directed(spanOf(items[index]!, axis)));
    const reach = Math.max(view[1], spans[0]![0] + view[1] - view[0]);
    if (spans.length > 1 && spans.at(-1)![0] > reach) break;
  }
  return passed[pageStep(spans, hasCurrent ? 0 : -1, view)];
}

/**
 * The index that a page key leads to: the furthest item that is wholly in view, or, from there on, the furthest
 * that fits in a view with the current one. It is at least one further, if there is one. Spans are measured in the
 * direction of travel.
 */
function pageStep(spans: readonly Span[], current: number, [start, end]: Span): number {
  const furthest = (limit: number): number => spans.findLastIndex((span) => span[1] <= limit + SLACK);
  const from = spans[current];
  const isInView = !from || from[1] > start;
  let index = isInView ? furthest(end) : current;
  if (from && index <= current) index = furthest(from[0] + end - start);
  return Math.min(Math.max(index, current + 1), spans.length - 1);
}
