import { perLanguage } from './per-language.js';
import { plain, wordsOf } from './plain.js';

/** A month from 1, a half of the day, or a word such as "of" or "Monday" that says nothing new. */
export type Meaning = number | 'am' | 'pm' | 'filler';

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

/** The words that a language writes in dates, and a pattern that finds them, longest first. */
export const dateWords = perLanguage((locales, lang) => {
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'er', 'of']);
  const meanings = new Map<string, Meaning>();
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
  }
  for (const word of fillers) if (!meanings.has(word)) meanings.set(word, 'filler');
  const words = [...meanings.keys()].sort((a, b) => b.length - a.length);
  return { meanings, pattern: new RegExp(words.join('|').replace(/[()[.?*+]/g, '\\$&'), 'g') };
});

/** How a language writes dates in digits. */
export const dateHabits = perLanguage((_, lang) => {
  const sample = new Date(2001, 1, 3);
  const formats = [{}, { dateStyle: 'short' } as const].map((style) => new Intl.DateTimeFormat(lang, style));
  const year = formats[0]!.formatToParts().find(({ type }) => type === 'year')?.value ?? '';
  return {
    /** Such as `dmy`. */
    orders: formats.map((format) =>
      format
        .formatToParts(sample)
        .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
        .join(''),
    ),
    /** Its short dates look like version numbers. */
    dotted: /^\d\.\d\d?\.\d\d$/.test(plain(formats[1]!.format(sample))),
    /** In its own calendar. */
    thisYear: Number(plain(year)),
  };
});
