import { isAvailable } from '../items/item-state.js';
import { boxesAround, portOf, scrolls, spanOf } from '../scrolling.js';
import { pageStep, type Span } from './page-step.js';

/** Which way a page key goes. */
export interface PageTravel {
  /** Through the items. */
  readonly direction: 1 | -1;
  readonly horizontal: boolean;
  /** On the screen, it goes up or to the left. */
  readonly backwards: boolean;
}

/** The item a page away from the one at an index, or from before the first. It measures no item beyond that page. */
export function pageTarget(
  list: Element,
  items: readonly Element[],
  current: number,
  { direction, horizontal, backwards }: PageTravel,
): Element | undefined {
  const window = list.ownerDocument.defaultView!;
  const ports = boxesAround(list)
    .filter((box) => scrolls(box, horizontal))
    .map((box) => portOf(box, horizontal));
  const directed = ([start, end]: Span): Span => (backwards ? [-end, -start] : [start, end]);
  const view = directed([
    Math.max(0, ...ports.map(([start]) => start)),
    Math.min(horizontal ? window.innerWidth : window.innerHeight, ...ports.map(([, end]) => end)),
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
    spans.push(directed(spanOf(items[index]!, horizontal)));
    const reach = Math.max(view[1], spans[0]![0] + view[1] - view[0]);
    if (spans.length > 1 && spans.at(-1)![0] > reach) break;
  }
  return passed[pageStep(spans, hasCurrent ? 0 : -1, view)];
}
