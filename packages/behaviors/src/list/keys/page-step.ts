/** Where something starts and ends, measured in the direction of travel. */
export type Span = readonly [start: number, end: number];

// Layout has fractions of pixels, and scroll positions may not.
const SLACK = 1;

/**
 * The index that a page key leads to: the furthest item that is wholly in view, or, from there on, the furthest
 * that fits in a view with the current one. It is at least one further, if there is one.
 */
export function pageStep(spans: readonly Span[], current: number, [start, end]: Span): number {
  const furthest = (limit: number): number => spans.findLastIndex((span) => span[1] <= limit + SLACK);
  const from = spans[current];
  const isInView = !from || from[1] > start;
  let index = isInView ? furthest(end) : current;
  if (from && index <= current) index = furthest(from[0] + end - start);
  return Math.min(Math.max(index, current + 1), spans.length - 1);
}
