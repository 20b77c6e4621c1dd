// Whatever Intl writes for a language sorts back into the order of the values that it was given.

import fc from 'fast-check';
import { expect, test } from '../../support/portable.js';
import { openColumns } from './tables.js';

const LANGUAGES =
  `en-US en-GB en-IN en-ZA en-CA de de-CH de-AT fr fr-CA fr-CH es es-MX es-CL it pt-BR pt-PT nl sv nb da
  fi pl cs sk hu ro bg ru uk el tr he ar ar-EG ar-MA fa ur hi bn mr ta th th-u-nu-thai vi id ja ko zh zh-TW lt lv et hr
  sl sr ca`.split(/\s+/);

const money = (currency, more) => ({ style: 'currency', currency, ...more });
const NUMBER_FORMATS = [
  {},
  { maximumFractionDigits: 0 },
  { minimumFractionDigits: 3 },
  { signDisplay: 'always' },
  { style: 'percent' },
  { notation: 'scientific' },
  { notation: 'compact' },
  ...['EUR', 'JPY', 'SEK', 'BRL', 'KWD'].map((currency) => money(currency)),
  money('USD', { currencySign: 'accounting' }),
  money('CHF', { currencyDisplay: 'code' }),
];
const DATE_FORMATS = [
  {},
  ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle })),
  { dateStyle: 'short', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'medium' },
  { year: 'numeric', month: 'long' },
];

const numbers = fc
  .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -2, max: 5 }))
  .map(([digits, power]) => digits * 10 ** power);
// Some columns span days and others years, so that every field decides some comparisons.
const times = fc.constantFrom(3, 400, 4000).chain((days) => {
  const start = Date.UTC(2014, 11, 30);
  const time = fc.noBias(fc.integer({ min: start, max: start + days * 86_400_000 }));
  return fc.array(time, { minLength: 2, maxLength: 14 });
});

for (const [name, [formats, columns]] of Object.entries({
  NumberFormat: [NUMBER_FORMATS, fc.array(numbers, { minLength: 2, maxLength: 14 })],
  DateTimeFormat: [DATE_FORMATS, times],
})) {
  for (const part of [0, 1, 2]) {
    const languages = LANGUAGES.filter((_, at) => at % 3 === part);
    test(`Intl.${name} sorts back in ${languages.join(', ')}`, async ({ app }) => {
      await openColumns(app);
      const seed = Number(process.env.SEED ?? 1) * 3 + part;
      const samples = fc.sample(columns, { seed, numRuns: languages.length * formats.length });
      const cases = languages.flatMap((lang) => formats.map((options) => [lang, options, samples.pop()]));
      const wrong = await app.run(
        ([formatter, all]) =>
          all.flatMap(([lang, options, values]) => {
            const format = new Intl[formatter](lang, { timeZone: 'UTC', ...options });
            const cells = values.map((value) => format.format(value));
            const sorted = sortColumn(cells, { lang }).map((at) => cells[at]);
            const right = values.toSorted((a, b) => a - b).map((value) => format.format(value));
            // Rounding can give both -0 and 0, which are a tie.
            const zeros = [format.format(-0), format.format(0)];
            const isRight = (cell, at) =>
              cell === right[at] || (zeros.includes(cell) && zeros.includes(right[at]));
            return sorted.every(isRight) ? [] : `${lang} ${JSON.stringify(options)}: ${sorted.join(' | ')}`;
          }),
        [name, cases],
      );
      expect(wrong).toEqual([]);
    });
  }
}
