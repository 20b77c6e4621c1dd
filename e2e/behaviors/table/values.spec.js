import { expect, test } from '../../support/portable.js';
import { openColumns } from './tables.js';

/** The kind, the language, and cells in ascending order. */
const COLUMNS = [
  ['money', 'en-US', '-$1,020.00|-$7.25|$0.99|$64|$1,300.10|$25,000,000'],
  ['accounting brackets', 'en-US', '($4,100.00)|$ (62.10)|$3.00|$980.00'],
  ['mixed currencies', 'en', 'CHF 8.50|£12|US$ 700|EUR 1,100.00'],
  ['a currency in letters', 'da', '-kr. 80|kr. 950|kr. 1.200|kr. 14.000,50'],
  ['a minus after a currency code', 'de-CH', 'CHF-1’400.00|CHF-3.00|CHF 2.00|CHF 11’000.00'],
  ['a trailing minus', 'de', '1.500,00-|20,00-|3,00|400,00'],
  ['percentages', 'tr', '-%12,5|%0,4|%7|%1.050'],
  ['signs', 'en', '−11|-2.5|.5|+3|3.25|20'],
  ['infinity', 'en', '-∞|-8|12|∞'],
  ['a decimal comma on an English page', 'en', '7,25|95|1.100|2.000,5'],
  ['a decimal point on a German page', 'de', '1.375|2.5|30|1,200'],
  ['groups that only the language explains', 'en', '5|900|1,250'],
  ['decimals that only the language explains', 'de', '1,250|5|900'],
  ['Indian groups', 'en-IN', '99,000|4,50,000|1,20,00,000'],
  ['groups by spaces', 'sv', '870,5|3\u00a0100|48\u202f000|1 000 000'],
  ['Arabic digits', 'ar-EG', '\u061c-٤|٢٫٥|١١|١٬٣٠٠'],
  ['Devanagari digits', 'en', '७|४२|३००'],
  ['exponents', 'en', '-2e3|4.5e-7|0.01|3E2|1.1e+21'],
  [
    'integers beyond 2^53',
    'en',
    '-90071992547409931|-90071992547409930|7|9,007,199,254,740,992|9007199254740993',
  ],
  ['footnotes and notes', 'en', '8²|12[a]|90 (est.)|100 ± 4|1,000'],
  ['file sizes', 'en', '1 byte|900 B|1.5 kB|1,010 KB|1 MiB|20MB|3 GB|1 TB'],
  ['file sizes in French', 'fr', '640 octets|12,5 ko|4 Mo|1 Go'],
  ['magnitudes', 'en', '950|1.2k|30K|4.5M|2 billion|3B|1T'],
  ['magnitudes of money', 'en', '$800|$12k|$1.5M|$2bn'],
  ['magnitudes before a word', 'en', '1 view|640 views|2.3K views|1M views'],
  ['magnitudes in German', 'de', '80.000|1,5 Mio.|700 Mio.|2 Mrd.'],
  ['magnitudes in Japanese', 'ja', '9000|3万|120万|2億'],
  ['metres, which are no millions', 'en', '40 cm|800 m|1.5 km'],
  ['millions, which are no minutes', 'en', '1.125M|2.5M|14M'],
  ['seconds with groups', 'en', '2.5 s|80 s|1,200 s'],
  ['a unit', 'en', '-3.5 °C|0.25 °C|0.5 °C|18 °C'],
  ['versions', 'en', '0.9|1.2.7|1.2.30|1.9|1.10|10.0.0'],
  ['versions that could be dates', 'en', '1.2.10|1.10.11|2.1.10'],
  ['versions with a v', 'en', 'v1.9|v1.10|v2'],
  ['pre-releases', 'en', '2.0.0-alpha|2.0.0-beta.2|2.0.0-beta.11|2.0.0-rc.1|2.0.0|2.0.1+build5'],
  [
    'IP addresses',
    'de',
    '9.9.9.9|172.16.4.8|172.16.4.100|172.16.30.0/24|::1|2001:db8::9|2001:db8::a|fe80::1',
  ],
  ['ISO dates', 'en', '1999-12-31|2023-04-09|2023-04-09T08:00|2023-11-02 07:15:00'],
  [
    'ISO dates with offsets',
    'en',
    '2024-03-01T01:00:00+09:00|2024-02-29T20:00:00Z|2024-02-29T20:00:00.5Z|2024-03-01T02:00+0530|2024-02-29T18:00-05:00',
  ],
  ['months first, by language', 'en-US', '3/7/2019|4/6/2019|11/1/2019'],
  ['days first, by language', 'en-AU', '11/1/2019|4/6/2019|3/7/2019'],
  ['days first, by one cell', 'en-US', '11/1/2019|25/3/2019|4/6/2019'],
  ['months first, by one cell', 'fr', '3/25/2019|4/6/2019|11/1/2019'],
  ['years in two digits', 'en-US', '8/1/97|2/3/04|1/9/21'],
  ['months and years', 'en', '11/2019|02/2020|10/2020'],
  ['named months and years', 'en', 'Dec 2019|April 2020|Sept. 2020'],
  ['days and months', 'en', 'Jan 30|Feb 2|Aug 1'],
  [
    'dates in prose',
    'en',
    'Monday, 3rd of June 2013|Oct. 1, 2013, 12:10 a.m.|Oct. 1, 2013, 9 a.m.|1-Oct-13 2:00 PM',
  ],
  [
    'dates of mail',
    'en',
    'Tue, 05 Mar 2024 23:00:00 +0200|Tue, 05 Mar 2024 22:00:00 GMT|Mon, 01 Apr 2024 01:00:00 GMT',
  ],
  ['English months on a German page', 'de', 'May 7, 2018|October 2, 2018|March 1, 2019'],
  ['declined months', 'pl', '8 lutego 2017|1 października 2017|3 stycznia 2018'],
  ['Persian dates', 'fa', '۳۱ اردیبهشت ۱۴۰۲|۱ خرداد ۱۴۰۲|۵ اسفند ۱۴۰۲|۲ فروردین ۱۴۰۳'],
  ['clock times', 'en', '12:05 AM|9 am|11:59 AM|12:00 PM|1:30 p.m.'],
  ['stopwatch times', 'en', '-0:30|0:58.25|0:58.9|9:41|59:00|1:02:03|26:00:00'],
  ['durations in words', 'en', '250 ms|45s|5 min|1h 5m|1 hour and 30 minutes|2 days, 3:00:00|3 weeks|1 year'],
  ['durations in German', 'de', '50 Sek.|20 Minuten|1,5 Std.|2 Tage'],
  ['text in natural order', 'en', '7|apple|Émile|Gate 2|Gate 9|Gate 10|zebra'],
  ['text in Swedish', 'sv', 'Arvika|Ystad|Åre|Örebro'],
  ['text in German', 'de', 'Åre|Arvika|Örebro|Ystad'],
  ['codes with hyphens', 'en', 'AB-2|AB-10|AB-11'],
  ['seats', 'en', '1A|1B|1K|2B|10A'],
  ['addresses', 'en', '4 Elm Road|4 Oak Lane|12 Bay Street|12 Mill Way|100 High Street'],
  ['names with dates in them', 'en', 'Audit March 2022|Budget May 2019|Plan April 2020'],
  ['names that are placeholders elsewhere', 'en', 'EU|NA|None|SA'],
  ['data-sort', 'de', '<td data-sort="1.125">c|<td data-sort="2">b|<td><b data-sort="10">a</b>'],
  [
    'time elements',
    'en',
    '<time datetime="2020-05">c</time>|<time datetime="2020-05-02">b</time>|<time datetime="2021-01-01T10:00Z">a</time>',
  ],
  [
    'time elements with durations',
    'de',
    '<time datetime="PT45M">c</time>|<time datetime="PT1H5M">b</time>|<time datetime="P1M">a</time>',
  ],
  ['data elements', 'en', '<data value="-1">z</data>|<data value="3">y</data>|<data value="20">x</data>'],
  [
    'number fields',
    'de',
    '<input type="number" value="1.125">|<input type="number" value="2">|<input value="1.000">',
  ],
  ['selects', 'en', '<select><option>z<option selected>a</select>|<select><option>b</select>'],
  ['meters', 'en', '<meter value="0.25"></meter>|<progress value="0.5"></progress>'],
  ['checkboxes', 'en', '<input type="checkbox">|<input type="checkbox" checked>'],
  ['names beside checkboxes', 'en', '<input type="checkbox" checked> Ann|<input type="checkbox"> Bo'],
  ['images', 'en', '<img alt="Chad">|<img alt="Peru">'],
];

/** Sorts cells from several starting orders, and gives each result as text. */
function results(app, cells, options) {
  return app.run(
    ([all, settings]) =>
      [all, all.toReversed(), [...all.slice(1), all[0]]].map((start) =>
        sortColumn(start, settings)
          .map((at) => start[at])
          .join('|'),
      ),
    [cells.split('|'), options],
  );
}

test('each kind of column sorts rightly both ways, from any order', async ({ app }) => {
  await openColumns(app);
  for (const [kind, lang, cells] of COLUMNS) {
    const reversed = cells.split('|').reverse().join('|');
    expect.soft(await results(app, cells, { lang }), kind).toEqual(Array(3).fill(cells));
    expect
      .soft(await results(app, cells, { lang, direction: 'descending' }), kind)
      .toEqual(Array(3).fill(reversed));
  }
});

test('other text follows the values, and blanks come last in source order', async ({ app }) => {
  await openColumns(app);
  const cells = [
    '—',
    '30',
    'n/a',
    'pending',
    '',
    '-4',
    'pending',
    'Unknown',
    '&nbsp;',
    '1.5',
    'pending',
    '?',
  ];
  const sorted = async (direction) =>
    (await app.run(([all, way]) => sortColumn(all, { direction: way }), [cells, direction])).join();
  expect(await sorted('ascending')).toBe('5,9,1,3,6,10,0,2,4,7,8,11');
  expect(await sorted('descending')).toBe('1,9,5,3,6,10,0,2,4,7,8,11');
});

test('ties keep their source order in both directions', async ({ app }) => {
  await openColumns(app);
  const cells = ['1.1k', '5', '1,100', '5.0', '1100'];
  expect(await app.run((all) => sortColumn(all), cells)).toEqual([1, 3, 0, 2, 4]);
  expect(await app.run((all) => sortColumn(all, { direction: 'descending' }), cells)).toEqual([
    0, 2, 4, 1, 3,
  ]);
});

test('a header can name its type', async ({ app }) => {
  await openColumns(app);
  for (const [type, cells] of [
    ['version', '3.2|3.9|3.10'],
    ['text', '1.5|1.25|2k|10'],
    ['number', 'about 5|over 12|circa 1,000'],
    ['date', 'January|April|December'],
    ['date', '08:15:30|09:00|14:00:05'],
  ]) {
    expect.soft(await results(app, cells, { type }), type).toEqual(Array(3).fill(cells));
  }
});

test('an author can define a type', async ({ app }) => {
  await openColumns(app);
  const refusal = await app.run(async () => {
    const { defineColumnType } = await import('hasa/behaviors');
    defineColumnType('size', (text) => ['S', 'M', 'L'].indexOf(text) + 1 || undefined);
    return thrown(() => defineColumnType('date', Number));
  });
  expect(refusal).toContain('invalid-type');
  expect(await results(app, 'S|M|L|Kids|', { type: 'size' })).toEqual(Array(3).fill('S|M|L|Kids|'));
});

test('an unknown type is reported once, and the cells decide', async ({ app }) => {
  await openColumns(app);
  expect(await app.run(() => sortColumn(['10', '9'], { type: 'constructor' }))).toEqual([1, 0]);
  await app.run(() => sortable.sort(0, 'descending'));
  expect(await app.takeErrors()).toMatchObject([{ code: 'unknown-type' }]);
});

test('a malformed language does no harm', async ({ app }) => {
  await openColumns(app);
  expect(await app.run(() => sortColumn(['5', '1,250'], { lang: 'de_DE' }))).toEqual([1, 0]);
  expect(await app.run(() => sortColumn(['10', '9'], { lang: 'not a tag' }))).toEqual([1, 0]);
});

test('only a column that the language had to decide gives a warning @development', async ({ app }) => {
  await openColumns(app);
  const warned = (cells) => app.run((all) => sortColumn(all) && warnings.splice(0), cells);
  expect(await warned(['1,250', '3.5'])).toEqual([]);
  expect(await warned(['1/2/2020', '1/13/2020'])).toEqual([]);
  expect(await warned(['2020-01-02', '2020-02-01'])).toEqual([]);
  expect(await warned(['1,250', '3'])).toEqual([
    expect.stringMatching(/ambiguous-column.*"1,250".*lang="en"/),
  ]);
  expect(await warned(['1/2/2020', '3/4/2020'])).toEqual([expect.stringContaining('is the month')]);
});
