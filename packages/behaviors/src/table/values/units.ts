import { perLanguage } from './per-language.js';
import { plain, wordsOf } from './plain.js';

/** Factors, by the plain names of their units. */
export type Units = Map<string, number>;

/** Enough numbers to bring out each plural form of a name. */
const PLURALS = [1, 1.5, 2, 4, 5];

/** `1.2k`, `3 Mio.`, `5 billion`. */
export const magnitudes = perLanguage((locales) => {
  const units = unitsOf({ mn: 1e6, bn: 1e9, tn: 1e12 });
  for (const locale of locales) {
    for (const compactDisplay of ['short', 'long'] as const) {
      const format = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay });
      for (let size = 1000; size < 1e15; size *= 10) {
        const factor = size / Number(plain(format.format(size)).replace(/\D/g, ''));
        for (const count of PLURALS) units.set(nameIn(format, count * size), factor);
      }
    }
  }
  return units;
});

// Where a kilobyte is 1000 bytes, no size is written as 1000 of a unit or more. So 1024 orders both conventions.
export const fileSizes = perLanguage((locales) => {
  const units = unitsOf({ b: 1 });
  for (const [power, prefix] of ['', 'kilo', 'mega', 'giga', 'tera', 'peta'].entries()) {
    const factor = 1024 ** power;
    if (prefix) units.set(prefix[0]!, factor).set(`${prefix[0]}ib`, factor);
    learn(units, locales, `${prefix}byte`, factor);
  }
  return units;
});

/** Known so that `500 m` beside `2 km` is not 500 million. */
export const metric = (): Units =>
  unitsOf({ mm: 1e-3, cm: 0.01, m: 1, km: 1e3, mg: 1e-3, g: 1, kg: 1e3, t: 1e6, ml: 1e-3, cl: 0.01, l: 1 });

/** In seconds. Minutes come after months, and so take the `m` that both use. */
export const timeUnits = perLanguage((locales) => {
  const units = unitsOf({ mo: 2_629_800 });
  const seconds = {
    year: 31_557_600,
    month: 2_629_800,
    week: 604_800,
    day: 86_400,
    hour: 3600,
    minute: 60,
    second: 1,
    millisecond: 1e-3,
  };
  for (const locale of locales) {
    for (const [unit, factor] of Object.entries(seconds)) learn(units, [locale], unit, factor);
  }
  return units;
});

function unitsOf(factors: Record<string, number>): Units {
  return new Map(Object.entries(factors));
}

function learn(units: Units, locales: string[], unit: string, factor: number): void {
  for (const locale of locales) {
    for (const unitDisplay of ['narrow', 'short', 'long'] as const) {
      const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
      for (const count of PLURALS) units.set(nameIn(format, count), factor);
    }
  }
}

function nameIn(format: Intl.NumberFormat, number: number): string {
  // Some languages write a word for "one" or "two", which is no name of a unit.
  const text = plain(format.format(number));
  return /\d/.test(text) ? wordsOf(text).join(' ') : '';
}
