import { perLanguage } from './per-language.js';
import { plain, wordsOf } from './plain.js';

/** Factors, by the plain names of their units. */
export type Units = Map<string, number>;

/** Enough numbers to bring out each plural form of a name. */
export const PLURALS = [1, 1.5, 2, 4, 5];

/** `1.2k`, `3 Mio.`, `5 billion`. */
export const magnitudes = perLanguage((locales) => {
  const units = unitsOf({ lakh: 1e5, mn: 1e6, crore: 1e7, bn: 1e9, tn: 1e12 });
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
    learn(units, locales, `${prefix}byte`, factor);
    if (prefix) units.set(prefix[0]!, factor);
  }
  // The binary units have an `i` after their first letter, in any language: KiB, Kio, КиБ.
  for (const [name, factor] of new Map(units)) {
    if (name.length === 2) units.set(name[0] + (/[а-я]/.test(name) ? 'и' : 'i') + name[1], factor);
  }
  return units;
});

const INCH = 0.0254;
const FOOT = 12 * INCH;
const MILE = 5280 * FOOT;
const POUND = 453.59237;
const ACRE = 43_560 * FOOT ** 2;

/** Lengths, areas, masses, volumes, power and frequency. A column holds one of these, so they can share a table. */
export const measures = perLanguage((locales) => {
  const units = unitsOf(
    {
      nm: 1e-9,
      μm: 1e-6,
      mm: 1e-3,
      cm: 0.01,
      m: 1,
      km: 1e3,
      metre: 1,
      metres: 1,
      kilometres: 1e3,
      '"': INCH,
      "'": FOOT,
    },
    { sqm: 1, sqkm: 1e6, sqft: FOOT ** 2, sqmi: MILE ** 2, ha: 1e4 },
    { mg: 1e-3, g: 1, kg: 1e3, t: 1e6, tonnes: 1e6, oz: POUND / 16, lbs: POUND, st: 14 * POUND },
    {
      cc: 1e-3,
      ml: 1e-3,
      cl: 0.01,
      l: 1,
      w: 1,
      kw: 1e3,
      mw: 1e6,
      gw: 1e9,
      hz: 1,
      khz: 1e3,
      mhz: 1e6,
      ghz: 1e9,
    },
  );
  const factors = { inch: INCH, foot: FOOT, yard: 3 * FOOT, mile: MILE, meter: 1, kilometer: 1e3 };
  for (const [unit, factor] of Object.entries({ ...factors, acre: ACRE, hectare: 1e4, pound: POUND })) {
    learn(units, locales.slice(1), unit, factor);
  }
  return units;
});

/** Coordinates such as `51°30'26"`, and race times such as `4h 12' 9"`. */
const SIXTIETHS = unitsOf({ '°': 1, h: 1, "'": 1 / 60, '"': 1 / 3600 });
export const sixtieths = (): Units => SIXTIETHS;

/** Minutes come after months, and so take the `m` that both use. */
export const SECONDS_IN = {
  year: 31_557_600,
  month: 2_629_800,
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60,
  second: 1,
};

/** In seconds. */
export const timeUnits = perLanguage((locales) => {
  const units = unitsOf({ mo: SECONDS_IN.month });
  for (const locale of locales) {
    for (const [unit, factor] of Object.entries({ ...SECONDS_IN, millisecond: 1e-3 })) {
      learn(units, [locale], unit, factor);
    }
  }
  return units;
});

function unitsOf(...tables: Record<string, number>[]): Units {
  return new Map(tables.flatMap((factors) => Object.entries(factors)));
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
