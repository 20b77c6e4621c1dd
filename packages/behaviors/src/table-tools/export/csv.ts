/** A spreadsheet runs a cell that starts with one of these, also in their full-width forms and after white space. */
const FORMULA = /^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;

/** A signed number, amount of money or percentage. */
const SIGNED_NUMBER =
  /^[-+−](?:\p{Sc}\s?)?[.,]?\d+(?:[.,]\d+|[\s'’]\d{3}(?!\d))*(?:e[-+]?\d+)?(?:\s?[%\p{Sc}])?$/iu;

/** No longer text is taken for a number. */
const MAX_NUMBER_LENGTH = 100;

/** Writes records as RFC 4180 describes, in a form that a spreadsheet does not run. */
export function toCSV(records: readonly (readonly string[])[], separator: string): string {
  // An empty line would be no record.
  return records.map((fields) => `${fields.map(fieldOf).join(separator) || '""'}\r\n`).join('');
}

function fieldOf(text: string): string {
  const field = defused(text);
  // A spreadsheet may split at any of these, whichever separator the file has.
  return /[",;\t\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}

function defused(text: string): string {
  // Spreadsheets take a typographic minus for text.
  if (text.length <= MAX_NUMBER_LENGTH && SIGNED_NUMBER.test(text)) return text.replace('−', '-');
  return FORMULA.test(text) && text !== '-' ? `'${text}` : text;
}
