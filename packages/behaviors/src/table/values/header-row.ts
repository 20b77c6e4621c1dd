import { isYear } from './affixes.js';
import { isPlaceholder } from './column-format.js';
import { filledCells, type RowAt, type RowFacts } from './row-facts.js';

/** How many of the rows below are looked at. */
const SAMPLE = 20;

const FIGURE = /^[^\p{L}\p{N}]{0,4}\p{N}/u;

/**
 * Whether the first of some rows is plainly the header of the others: it is bold where they are not, or it has words
 * or years over columns of numbers. A cell that looks like the data under it rules that out.
 */
export function isPlainHeader(count: number, rowAt: RowAt, _lang?: string): boolean {
  if (count < 2) return false;
  const first = rowAt(0);
  const labels = filledCells(first);
  // Only a corner and the like may be empty, and a title fills one cell.
  if (labels.length < Math.min(first.length, 2) || labels.length * 2 < first.filter(Boolean).length)
    return false;
  const below = Array.from({ length: Math.min(count - 1, SAMPLE) }, (_, at) => rowAt(at + 1));

  let contrasts = 0;
  let repeats = 0;
  for (const [column, cell] of first.entries()) {
    const texts = below.map((row) => row[column]?.text ?? '').filter((text) => !isPlaceholder(text));
    if (!cell || isPlaceholder(cell.text) || !texts.length) continue;
    const { text } = cell;
    const mostly = (test: (other: string) => boolean): boolean =>
      texts.filter(test).length >= 0.8 * texts.length;
    if (texts.includes(text)) repeats++;
    if (isYear(text) && !texts.some((other) => /^\d{4}/.test(other))) contrasts++;
    else if (
      /\d/.test(text) &&
      (/\p{L}/u.test(text)
        ? texts.some((other) => shapeOf(other) === shapeOf(text))
        : texts.some((other) => FIGURE.test(other)))
    )
      return false;
    else if (
      mostly((other) => FIGURE.test(other))
        ? !FIGURE.test(text)
        : !/\d/.test(text) && mostly((other) => /\d/.test(other))
    )
      contrasts++;
  }
  if (isEmphasized(first) && below.filter(isEmphasized).length * 2 <= below.length) return true;
  return contrasts > repeats && below.length > 1;
}

function isEmphasized(row: RowFacts): boolean {
  return filledCells(row).every((cell) => cell.isEmphasized);
}

function shapeOf(text: string): string {
  return text.replace(/\d+/g, '0').replace(/\p{L}+/gu, 'a');
}
