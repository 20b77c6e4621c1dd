import { filledCells, type RowAt, type RowFacts } from './row-facts.js';
import { isLabelledTotal, isTotal } from './total-row.js';

/** No table closes with more rows than this. */
const MAX_CLOSING = 12;

/** How far up the table to look for other rows that span it. */
const SAMPLE = 100;

/** A shorter text in a spanning row needs another sign to be a note. */
const SENTENCE = 24;

const SOURCE =
  /^\W{0,3}(?:(?:data )?sources?|ref(?:erence)?s?|quellen?|fuentes?|font[ei]s?|bron|källa|źródło|источник|出典|来源)(?!\p{L})/iu;

/** Explains a mark or an abbreviation that the table uses. */
const LEGEND = /^(?:[*†‡§^¹²³]|["“][-–—]["”]|\S{1,4} = )|\b(?:denotes|indicates)\b/i;
const NOTE = /^\W{0,3}(?:(?:foot)?not[ae]s?|n\.?b|key|legend|as of|(?:last )?updated|totals?)\b/i;

/** How many rows at the end of a table are totals or notes. `rowAt` gives them in source order. */
export function countClosingRows(count: number, rowAt: RowAt, lang: string): number {
  const isSubtotal = (row: RowFacts, index: number): boolean =>
    index < count - 1 && isLabelledTotal(row) && isLabelledTotal(rowAt(index + 1));
  let closing = 0;
  for (let index = count - 1; index > 0 && count - index <= MAX_CLOSING; index--) {
    const row = rowAt(index);
    // An empty row closes the table only if one above it does.
    if (!filledCells(row).length) continue;
    const closes = isSpanning(row)
      ? isNote(index, rowAt, lang)
      : isLabelledNote(row) ||
        isRepeatedHeader(row, rowAt(0)) ||
        isSubtotal(row, index) ||
        isTotal(index, rowAt, lang);
    if (!closes) break;
    closing = count - index;
  }
  return closing;
}

/** Whether a row's only text is in a cell that spans columns. */
function isSpanning(row: RowFacts): boolean {
  const cells = filledCells(row);
  return cells.length === 1 && cells[0]!.spans;
}

function isRecord(row: RowFacts): boolean {
  return filledCells(row).length > 0 && !isSpanning(row);
}

/** Tells a note on the table from the details of its last record, which have the same shape. */
function isNote(index: number, rowAt: RowAt, lang: string): boolean {
  const { text, isHeader, isInteractive } = filledCells(rowAt(index))[0]!;
  if (isHeader) return true;
  if (isInteractive) return false;
  let recordAt = index - 1;
  while (recordAt > 0 && index - recordAt < MAX_CLOSING && !isRecord(rowAt(recordAt))) recordAt--;
  if (isTotal(recordAt, rowAt, lang)) return true;

  // Where the table starts with such a row, the others are headings.
  const details = isSpanning(rowAt(0)) ? [] : detailsAbove(recordAt, rowAt);
  if (details.length) {
    // Other records have details, so this one may too. A note follows those, or is of another sort.
    const isOfItsOwnSort = [SOURCE, LEGEND].some(
      (sort) => sort.test(text) && !details.some((detail) => sort.test(detail)),
    );
    return isOfItsOwnSort || (recordAt < index - 1 && readsAsNote(text));
  }
  if (readsAsNote(text)) return true;
  const record = rowAt(recordAt);
  const name = filledCells(record).find((cell) => /\p{L}{3}/u.test(cell.text))?.text;
  return (
    text.length >= SENTENCE && !(name && text.includes(name)) && !record.some((cell) => cell?.isInteractive)
  );
}

/** The text of the spanning rows above, but for headings. */
function detailsAbove(index: number, rowAt: RowAt): string[] {
  const details: string[] = [];
  for (let at = index - 1; at > 0 && index - at < SAMPLE; at--) {
    const cell = isSpanning(rowAt(at)) && filledCells(rowAt(at))[0]!;
    if (cell && !cell.isEmphasized) details.push(cell.text);
  }
  return details;
}

function readsAsNote(text: string): boolean {
  return SOURCE.test(text) || LEGEND.test(text) || NOTE.test(text);
}

/** `Source: …` in the first cell and nothing else, or in front of one cell that spans the rest. */
function isLabelledNote(row: RowFacts): boolean {
  const [label, body, ...others] = filledCells(row);
  const { text } = label!;
  const isAlone = body ? body.spans && !others.length : row.length > 1 && /:|^\W.{24}/.test(text);
  return isAlone && readsAsNote(text);
}

function isRepeatedHeader(row: RowFacts, first: RowFacts): boolean {
  const isHeaders = (cells: RowFacts): boolean => cells.every((cell) => !cell?.text || cell.isHeader);
  return filledCells(row).length > 1 && isHeaders(row) && !isHeaders(first);
}
