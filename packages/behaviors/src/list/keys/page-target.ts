import { boxesAround, portOf, scrolls, spanOf } from '../scrolling.js';
import { pageStep, type Span } from './page-step.js';

/** The item a page away. `items` are in the order of travel, which goes `backwards` if it is up or to the left. */
export function pageTarget(
  list: Element,
  items: readonly Element[],
  current: Element | null,
  horizontal: boolean,
  backwards: boolean,
): Element | undefined {
  const window = list.ownerDocument.defaultView!;
  const ports = boxesAround(list)
    .filter((box) => scrolls(box, horizontal))
    .map((box) => portOf(box, horizontal));
  const view: Span = [
    Math.max(0, ...ports.map(([start]) => start)),
    Math.min(horizontal ? window.innerWidth : window.innerHeight, ...ports.map(([, end]) => end)),
  ];
  const directed = ([start, end]: Span): Span => (backwards ? [-end, -start] : [start, end]);
  const spans = items.map((item) => directed(spanOf(item, horizontal)));
  return items[pageStep(spans, items.indexOf(current!), directed(view))];
}
