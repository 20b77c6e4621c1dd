/** How many places the numbers and the gaps take, so that Next stays under the pointer. */
const PLACES = 7;

/** The pages that get a button: the first, the last, and those around the present one. */
export function pageNumbers(page: number, pageCount: number): (number | 'gap')[] {
  const run = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);
  if (pageCount <= PLACES) return run(1, pageCount);
  if (page <= 4) return [...run(1, 5), 'gap', pageCount];
  if (page > pageCount - 4) return [1, 'gap', ...run(pageCount - 4, 5)];
  return [1, 'gap', ...run(page - 1, 3), 'gap', pageCount];
}
