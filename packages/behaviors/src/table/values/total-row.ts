import { isPlaceholder, MAX_LENGTH } from './column-format.js';
import { ColumnReader } from './column-reader.js';
import { plain } from './plain.js';
import { type CellFacts, filledCells, type RowAt, type RowFacts } from './row-facts.js';

/** How many of the rows above show what a record looks like, and how many are added up. */
const NEIGHBORS = 6;
const MAX_ADDENDS = 200;

/** Published sums are rounded, and often a little out of date. */
const TOLERANCE = 0.02;

/** The weight of signs that a total needs. No single sign has it. */
const ENOUGH = 3;

const TOTAL =
  '(?:sub-?|grand )?tota+l(?:e?s|[eit]|en)?|sum(?:a|m[ae])?|(?:ins)?gesamt(?:summe)?|razem|celkem|yhteensa|osszesen|toplam|итого|всего|[合总總小]?[计計]|[합총]계|المجموع';

/** Starts or ends with a word for a total, as the name of a film or a company may too. */
const HAS_TOTAL = new RegExp(
  `(?<!\\p{L})(?:${TOTAL})(?!\\p{L})|^(?:all|overall|career|average|combined)\\b`,
  'u',
);

/** Says little but that: `Totals`, `Career total`, `Total (12 teams)`, `Total for May:`. */
const IS_TOTAL = new RegExp(
  `(?<!\\p{L})(?:${TOTAL})(?:\\W*$| ?[(\\d]| .*:$)|^(?:grand |sub-?)total|^totals? (?:for|of|all) |^(?:all|overall|career|average|mean)\\W*$`,
  'u',
);

/** A total is `more` than the sum where the table lists only the greatest of its parts. */
type Relation = 'sum' | 'mean' | 'more' | 'none';

/**
 * Whether a row sums up those above it. Its label, its emphasis, its shape and its sums are each a sign, and a record
 * can show any one of them by chance.
 */
export function isTotal(index: number, rowAt: RowAt, lang: string): boolean {
  const row = rowAt(index);
  const cells = filledCells(row);
  if (index < 1 || !cells.some(({ text }) => /\p{N}/u.test(text))) return false;
  const records = rowsAbove(index, NEIGHBORS, rowAt);
  if (!records.length) return false;

  const label = Math.max(...cells.map(weightOfLabel));
  const words = cells.filter(
    (cell) => !weightOfLabel(cell) && /^\p{L}/u.test(cell.text) && !isPlaceholder(cell.text),
  );
  // A total has nothing to say in the columns of names, places and dates.
  const hasGaps = row.some((cell, column) => {
    const isMerged = cell?.spans && records.every((record) => !record[column]?.spans);
    const isLeftOut =
      cell &&
      isPlaceholder(cell.text) &&
      records.every((record) => (column ? /\p{L}/u.test(record[column]?.text ?? '') : record[0]?.text));
    return isMerged || isLeftOut;
  });
  // Nearly every last row ends here, before styles and sums are asked for.
  if (!label && !hasGaps && words.length > 1) return false;

  const emphasis = (each: RowFacts): number => filledCells(each).filter((cell) => cell.isEmphasized).length;
  const own = emphasis(row);
  const standsOut =
    own > 0 && records.filter((record) => emphasis(record) >= own).length * 2 < records.length;
  const isAllBold = standsOut && own === cells.length;
  const followsTotal = label > 0 && isLabelledTotal(rowAt(index - 1));
  const hasOtherWords = label > 0 && words.length > 0 && !isAllBold;
  const weight = label + Number(standsOut) + Number(hasGaps) + Number(followsTotal) - Number(hasOtherWords);
  if (weight >= ENOUGH || weight < 1) return weight >= ENOUGH;

  const relations = relationsToAbove(index, rowAt, lang);
  const sums = relations.filter((relation) => relation === 'sum').length;
  // Without a label, one sum is too easily chance.
  if (!label) return weight + Math.min(sums, 2) >= ENOUGH;
  const isMean = relations.includes('mean') && cells.some(({ text }) => /^(average|mean)/i.test(text));
  return sums > 0 || isMean || (relations.includes('more') && weight + 1 >= ENOUGH);
}

/** Whether a row starts with the label of a total. That alone does not make it one. */
export function isLabelledTotal(row: RowFacts): boolean {
  return filledCells(row)
    .slice(0, 2)
    .some((cell) => weightOfLabel(cell) === 2 || /^total /i.test(cell.text));
}

function weightOfLabel({ text }: CellFacts): number {
  const label = text.length < 80 ? plain(text) : '';
  return IS_TOTAL.test(label) ? 2 : Number(HAS_TOTAL.test(label));
}

/** The nearest rows above that are neither headings nor totals themselves. */
function rowsAbove(index: number, limit: number, rowAt: RowAt): RowFacts[] {
  const rows: RowFacts[] = [];
  for (let at = index - 1; at >= 0 && index - at <= limit; at--) {
    const row = rowAt(at);
    if (filledCells(row).length > 1 && !isLabelledTotal(row)) rows.push(row);
  }
  return rows;
}

/** How each number of a row stands to the numbers above it. */
function relationsToAbove(index: number, rowAt: RowAt, lang: string): Relation[] {
  const records = rowsAbove(index, MAX_ADDENDS, rowAt);
  // A subtotal adds up only the rows since the last one.
  let groupSize = 0;
  while (groupSize < Math.min(index, MAX_ADDENDS) && !isLabelledTotal(rowAt(index - groupSize - 1)))
    groupSize++;

  return rowAt(index).map((cell, column) => {
    if (!cell || !/^\P{L}{0,4}\p{N}/u.test(cell.text.slice(0, MAX_LENGTH).replace(/^\p{Lu}{1,3}/u, '')))
      return 'none';
    const values = [cell, ...records.map((record) => record[column] ?? { text: '' })];
    const reader = new ColumnReader(lang);
    for (const value of values) reader.add(value);
    const { format } = reader;
    const [total = 0, ...numbers] = values.map((value) => Number(format.keyOf(value).key) || 0);
    if (relationOf(total, numbers.slice(0, groupSize)) === 'sum') return 'sum';
    const relation = relationOf(total, numbers);
    // Of a long table only the end was added up. No record is likely to outweigh all of that.
    return index > MAX_ADDENDS && relation === 'more' ? 'sum' : relation;
  });
}

function relationOf(total: number, numbers: number[]): Relation {
  const addends = numbers.filter(Boolean);
  if (!total || addends.length < 2) return 'none';
  const sum = addends.reduce((all, each) => all + each);
  // Shares come to more than 100 where some rows break others down.
  const isWhole =
    total === 100 && sum > 100 && addends.every((each) => each < 100) && addends.some((each) => each % 1);
  if (isWhole || Math.abs(sum / total - 1) <= TOLERANCE) return 'sum';
  if (Math.abs(sum / addends.length / total - 1) <= TOLERANCE) return 'mean';
  return addends.length > 2 && total / sum > 1 ? 'more' : 'none';
}
