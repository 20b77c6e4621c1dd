import { foldText } from '../../shared/fold-text.js';

/** Words that hedge or rank a value without changing it: `c. 1850`, `over 300`, `tied 4th`. */
export const QUALIFIER =
  /^(?:(?:c(?= ?\d{3})|ca|circa|about|approx(?:imately)?|around|est|over|under|nearly|almost|up to|(?:more|less) than|at least|since|from|until|before|after|by|early|mid|late|no|tied?|joint|ad)(?:[ -]|(?=\d)))+/;

/** `12th century`, unless it starts a name such as `20th Century Fox`. */
const CENTURY = /\b(\d\d?)(?:st|nd|rd|th)[ -]century(?: ad| ce|( bce?))?(?![ -]?\p{L})/u;

/** Text as the kinds read it: folded, with single spaces, and without the dots of abbreviations. */
export function plain(text: string): string {
  // Folding would turn the footnote of `12¹` into a digit, and join the fraction of `2½` to its 2.
  const folded = /[^ -~]/.test(text)
    ? foldText(
        text
          .replace(/(?<=m|mi|ft)²/g, '2')
          .replace(/[¹²³⁰⁴-⁹]/g, '')
          .replace(/[¼-¾⅐-⅞]/g, ' $&'),
      )
        .replace(/′/g, "'")
        .replace(/\s+/g, ' ')
    : text.toLowerCase();
  return folded.replace(/(?<=[\p{L}\p{M}])\.(?=(\d?))/gu, (_, digit: string) => digit && ' ').trim();
}

/**
 * A cell as plain text, without the endings of ordinals, and with a century as its first year. A semicolon stands for
 * each line break, and for each note in brackets after the first digit. A bracket before that may be an accountant's
 * minus.
 */
export function leadOf(source: string): string {
  const text = plain(source.replaceAll('\n', ';'))
    .replace(
      CENTURY,
      (_, count: number, era = '') => String(era ? count * 100 : count * 100 - 100 || 1) + era,
    )
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|^\[\w{1,3}\](?=.*\d)/g, '');
  if (!/[([]/.test(text)) return text;
  const start = Math.max(text.search(/\d/), 0);
  return text.slice(0, start) + text.slice(start).replace(/ ?[([][^)\]]*[)\]]?/g, ';');
}

/** The words of plain text. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Whether the first year in plain text is before the common era. An era after a range covers its start too. */
export function isBeforeEra(text: string): boolean {
  return /^[^;]*?\d ?(?:bce?|ad|ce)\b/.exec(text)?.[0].includes('bc') ?? false;
}
