import { foldText } from '../../shared/fold-text.js';

/** Text as the kinds read it: folded, with single spaces, and without the dots of abbreviations. */
export function plain(text: string): string {
  // Folding would turn the footnote of `12¹` into a digit.
  return foldText(text.replace(/[¹²³⁰⁴-⁹]/g, ''))
    .replace(/([\p{L}\p{M}])\.(?=(\d?))/gu, (_, letter: string, digit: string) => letter + (digit && ' '))
    .replace(/\s+/g, ' ')
    .trim();
}

/** The words of plain text. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}]+/gu) ?? [];
}
