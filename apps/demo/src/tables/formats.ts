import { fillRows } from './fill-rows.ts';
import { LANGUAGES } from './languages.ts';

type Shop = [
  country: string,
  opened: string,
  lastOrder: string,
  profit: number | null,
  growth: number,
  visits: number,
];

const SHOPS: Shop[] = [
  ['JP', '2019-04-23', '2025-11-02T09:05', 184_320.5, 0.042, 2_400_000],
  ['AT', '2021-12-01', '2025-02-11T16:40', -1270.25, -0.118, 86_000],
  ['BR', '2019-10-08', '2025-11-02T13:20', 9410, 1.275, 1_150_000],
  ['EG', '2023-02-14', '2024-12-30T00:15', null, 0.009, 940],
  ['SE', '2016-08-30', '2025-03-09T11:55', 72.9, -0.02, 512_000],
  ['CI', '2021-01-17', '2025-10-21T12:10', -38_005.75, 0.31, 7300],
];

/** Writes the table of shops, and its labels, in a language. */
export function showFormats(container: HTMLElement, lang: string): void {
  const { dir = 'ltr', currency, headers, labels } = LANGUAGES[lang]!;
  const host = container.querySelector('tr')!;
  Object.assign(container, { lang, dir });
  for (const [at, text] of headers.entries()) host.cells[at]!.textContent = text;
  for (const [name, text] of Object.entries(labels)) host.setAttribute(name, text);

  const countries = new Intl.DisplayNames(lang, { type: 'region' });
  fillRows(
    container.querySelector('tbody')!,
    SHOPS.map(([country, opened, lastOrder, profit, growth, visits]) => [
      countries.of(country) ?? country,
      new Date(`${opened}T12:00`).toLocaleDateString(lang, { dateStyle: 'long' }),
      new Date(lastOrder).toLocaleString(lang, { dateStyle: 'short', timeStyle: 'short' }),
      profit?.toLocaleString(lang, {
        style: 'currency',
        currency,
        currencySign: 'accounting',
        minimumFractionDigits: 2,
      }) ?? '—',
      growth.toLocaleString(lang, { style: 'percent', minimumFractionDigits: 1 }),
      visits.toLocaleString(lang, { notation: 'compact' }),
    ]),
  );
}
