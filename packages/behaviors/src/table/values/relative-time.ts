import { perLanguage } from './per-language.js';
import { plain } from './plain.js';
import { PLURALS, SECONDS_IN } from './units.js';

const AMOUNT = /\d+(?:[.,]\d+)?/;

/** Seconds from now, by phrase. A `#` stands for an amount, which multiplies them. */
const phrases = perLanguage((locales) => {
  const seconds = new Map([
    ['just now', 0],
    ['a few seconds ago', -3],
  ]);
  for (const locale of locales.slice(1)) {
    for (const style of ['narrow', 'short', 'long'] as const) {
      for (const numeric of ['auto', 'always'] as const) {
        const format = new Intl.RelativeTimeFormat(locale, { style, numeric });
        for (const [unit, size] of Object.entries(SECONDS_IN)) {
          for (const count of [0, 11, ...PLURALS].flatMap((each) => [each, -each])) {
            const phrase = plain(format.format(count, unit as 'day')).replace(AMOUNT, '#');
            if (!phrase.includes('#')) seconds.set(phrase, count * size);
            else if (count) seconds.set(phrase, Math.sign(count) * size);
          }
        }
      }
    }
  }
  return seconds;
});

let now: number | undefined;

/** The local time that plain text such as `3 days ago` or `tomorrow` stands for, in the UTC fields of a date. */
export function relativeTime(text: string, lang: string): Date | undefined {
  const phrase = text.replace(/;.*/, '').replace(/(?<=^|^in )an? (?!few)/, '1 ');
  const seconds = phrases(lang).get(phrase.replace(AMOUNT, '#'));
  if (seconds === undefined) return undefined;
  // One moment serves for good, so that a cell that is read later compares rightly with those read before.
  now ??= Date.now() - new Date().getTimezoneOffset() * 60_000;
  const date = new Date(now + seconds * 1000 * Number(AMOUNT.exec(phrase)?.[0].replace(',', '.') ?? 1));
  return Number.isNaN(date.getTime()) ? undefined : date;
}
