import { perLanguage } from './per-language.js';
import { plain, wordsOf } from './plain.js';

/** A month from 1, a part of the day, or a word such as "of" or "Monday" that says nothing new. */
export type Meaning = number | 'am' | 'pm' | 'noon' | 'midnight' | 'filler';

const FORMATS: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'medium' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'medium', hour12: true },
  { dateStyle: 'short' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric' },
  { year: 'numeric', month: 'long' },
  { month: 'long' },
  { month: 'short' },
];

/** The words that a language writes in dates, and a pattern that splits a date into these, numbers and other signs. */
export const dateWords = perLanguage((locales, lang) => {
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'er', 'of', 'at', 'tues', 'thur', 'thurs']);
  // Intl writes no word for midnight.
  const meanings = new Map<string, Meaning>([['midnight', 'midnight']]);
  // A language with a calendar of its own also has names for the Gregorian months.
  for (const locale of new Set([...locales, String(new Intl.Locale(lang, { calendar: 'gregory' }))])) {
    const monthNumber = new Intl.DateTimeFormat(locale, { month: 'numeric', timeZone: 'UTC' });
    for (const options of FORMATS) {
      const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
      // Steps of 29 days and an hour meet every month, weekday and hour.
      for (let hour = 0; hour < 24; hour++) {
        const date = new Date(Date.UTC(2024, 0, 1 + 29 * hour, hour));
        // Mongolian numbers its months in Roman numerals.
        const month = Number(plain(monthNumber.format(date)).replace(/\D/g, '')) || date.getUTCMonth() + 1;
        for (const { type, value } of format.formatToParts(date)) {
          const text = plain(value);
          if (type === 'dayPeriod') meanings.set(text, hour < 12 ? 'am' : 'pm');
          else if (type !== 'month' || /\d/.test(text)) for (const word of wordsOf(text)) fillers.add(word);
          else meanings.set(text, month);
        }
      }
    }
    const periods = new Intl.DateTimeFormat(locale, { dayPeriod: 'long', timeZone: 'UTC' });
    const [before, noon, after] = [11, 12, 14].map((hour) => plain(periods.format(hour * 3_600_000)));
    if (noon !== before && noon !== after && !meanings.has(noon!)) meanings.set(noon!, 'noon');
  }
  for (const word of fillers) if (!meanings.has(word)) meanings.set(word, 'filler');
  const words = [...meanings.keys()].sort((a, b) => b.length - a.length);
  const known = words.join('|').replace(/[()[\].?*+]/g, '\\$&');
  return { meanings, tokens: new RegExp(`\\d+|${known}|[-;\\p{L}\\p{Sc}%]`, 'gu') };
});

/** How a language writes dates in digits. */
export const dateHabits = perLanguage((_, lang) => {
  const sample = new Date(2001, 1, 3);
  const formats = [{}, { dateStyle: 'short' } as const].map((style) => new Intl.DateTimeFormat(lang, style));
  const year = formats[0]!.formatToParts().find(({ type }) => type === 'year')?.value ?? '';
  const own = formats.map((format) =>
    format
      .formatToParts(sample)
      .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
      .join(''),
  );
  return {
    /** Every order that a date may have, such as `dmy`. The language's own come first. */
    orders: [...new Set([...own, 'dmy', 'mdy', 'ymd'])],
    /** Its short dates look like version numbers. */
    dotted: /^\d\.\d\d?\.\d\d$/.test(plain(formats[1]!.format(sample))),
    /** In its own calendar. */
    thisYear: Number(plain(year)),
  };
});
