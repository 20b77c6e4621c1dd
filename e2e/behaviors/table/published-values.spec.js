// Cells as people publish them: a value with something beside it.

import fc from 'fast-check';
import { expect, test } from '../../support/portable.js';
import { openColumns } from './tables.js';

const hidden = (text) => `<span hidden>${text}</span>`;
const note = (mark) => `<sup><a href="#n">[${mark}]</a></sup>`;

/** The kind, cells in ascending order, and the language if it is not English. */
const COLUMNS = [
  ['raised footnotes', `3<sup>9</sup>|8|12${note(4)}|20<sup>a</sup>|31`],
  ['marks after numbers', '950*|1,400†|2,050 (est.)|11,000[b]'],
  ['hedged numbers', '~40|about 75|over 300|1,000+|c. 2,500'],
  ['ranges of numbers', '40–60|250–300|1,000–2,000|9,000'],
  ['tied places', '1st|T-2nd|=4|T5|9.|10th (q)'],
  ['scores', '0–3|1–0|1–2 (aet)|2–2|10–1'],
  ['records that could be dates', '9–3|10–3–1|11–4–1|12–10–2'],
  ['golf scores', '−9 (70-68-69=207)|−2|E (72-72-72=216)|+4'],
  ['notes that look like units', '9.91|10.04 (+1.1 m/s)|10.2 PB|10.35|11.00'],
  ['metres that some cells leave out', '1.78m|1.80|1.85m|1.9'],
  ['decimals among more words', '9.85|9.9|10.12|DNF|DNS|DSQ|Injured'],
  ['titles that are numbers', '300|1917|Alien|Heat|Jaws|Up'],
  ['fractions', '¼|3/4|1|1 1/2|2¾|10'],
  ['feet and inches', `11"|4' 11"|5 ft 2 in|5'10"|6'`],
  ['conversions in brackets', '8 mi (13 km)|12.5 mi (20.1 km)|100 mi (160 km)'],
  ['engine sizes', '998 cc|1.4 L|1,995 cc'],
  ['squared units', '900 m<sup>2</sup>|0.5 km<sup>2</sup>|1.25 km²|12 km<sup>2</sup>'],
  ['powers of ten', '4×10<sup>−6</sup>|0.5|2.5×10<sup>3</sup>'],
  ['infinity in words', '-Infinity|-2.5|7|inf'],
  ['binary sizes in French', '900 octets|1,5 Kio|20 Mio|3 Gio', 'fr'],
  ['ranges of years', '1887–1902|1950|1998/99|1999–00|2003–present'],
  ['years in brackets', '1985|(1991)|2004'],
  ['eras and centuries', '3rd century BC|44 BC|AD 79|9th century|1066|12th century|1215'],
  ['years among dates', '1899|3 April 1920|1943|May 1944|6 June 1944 (age 19)|2001'],
  ['ranges of dates', 'May 1–3, 2009|May 30 – June 2, 2009|Dec 30, 2009 – Jan 2, 2010|Jan 1, 2010'],
  ['footnotes after dates', `7 August 2011${note(12)}|2 March 2012|1 January 2013[c]`],
  ['the months and years of a spreadsheet', 'Nov-98|Feb-99|Jan-00|Mar-12|Jan-13'],
  ['seasons and quarters', 'Fall 2018|Q1 2019|Summer 2019|2020'],
  ['month names', 'Feb|March|July|Nov'],
  ['month names in Spanish', 'enero|abril|agosto|diciembre', 'es'],
  ['weekday names', 'Monday|Wednesday|Friday|Sunday'],
  ['relative times', 'last year|3 months ago|6 days ago|2 hours ago|now|tomorrow|in 2 weeks'],
  ['relative times in German', 'vor 2 Jahren|vor 5 Tagen|gestern|vor 10 Minuten', 'de'],
  ['noon and midnight', 'midnight|6 am|11:30 a.m.|noon|1 pm'],
  ['seconds among minutes', '48.20|59.9 Q|1:00.02|1:41.5 SB|10:03.1'],
  ['gaps in a race', `+ 7"|+ 52"|+ 1' 03"|+ 12' 00"`],
  ['hidden text before numbers', `${hidden('009')}9|40|${hidden('300 !')}300`],
  ['hidden text after numbers', `9${hidden('99')}|40|300`],
  ['hidden keys before names', `${hidden('Abel, Zoe')}Zoe Abel|Mia|${hidden('Young, Al')}Al Young`],
  ['icons before text', '<img alt="Wales"> Ash|<img alt="Fiji"> Elm|<img alt="Chad"> Oak'],
  ['quotation marks', '“Autumn”|Blue|"Cold"|‘Dawn’|Echo'],
  [
    'attributes of other libraries',
    '<td data-order="1">low|<td data-sort-value="2">mid|<td data-sort="3">high',
  ],
];

test('a cell sorts by the value that it leads with', async ({ app }) => {
  await openColumns(app);
  for (const [kind, text, lang] of COLUMNS) {
    const cells = text.split('|');
    const results = await app.run(
      ([all, options]) =>
        [all.toReversed(), [...all.slice(1), all[0]]].map((start) =>
          sortColumn(start, options).map((at) => start[at]),
        ),
      [cells, { lang }],
    );
    expect.soft(results, kind).toEqual([cells, cells]);
  }
});

test('a few titles that are numbers leave a column as text', async ({ app }) => {
  await openColumns(app);
  const cells = ['300', '1917', 'Alien', 'Heat', 'Up'];
  expect(await app.run((all) => sortColumn(all, { direction: 'descending' }), cells)).toEqual([
    4, 3, 2, 1, 0,
  ]);
});

test('a cell of more than 1,000 characters is text', async ({ app }) => {
  await openColumns(app);
  const noted = (length) => '1 ('.padEnd(length - 1, 'x') + ')';
  expect(await app.run((all) => sortColumn(all), ['5', noted(1000), '3'])).toEqual([1, 2, 0]);
  expect(await app.run((all) => sortColumn(all), ['5', noted(1001), '3'])).toEqual([2, 0, 1]);
});

/** What the readers look for, so that random text gets deep into them. */
const piece = fc.constantFrom(
  ...`0 1 12 365 2020 . , - – / : :: ; ( ) [ ] ' " ‘ + = % $ ° ½ ⁄ ² ×10^ e v p t h m kg ft pb th bc ago q1 May century
    total ٣ 年 \u0301 \u200b <br> <sup>`.split(/\s+/),
  ' ',
);
const text = (maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const type = fc.constantFrom('', '', 'number', 'date', 'duration', 'version', 'ip');
const seed = Number(process.env.SEED ?? 1);

test('any cells sort without an error, and the order of the rows plays no part', async ({ app }) => {
  await openColumns(app);
  const cells = fc.uniqueArray(text(7), { minLength: 2, maxLength: 6 });
  const lang = fc.constantFrom('en', 'de', 'ar-EG', 'ja');
  const columns = fc.sample(fc.tuple(cells, fc.record({ type, lang })), { seed, numRuns: 400 });
  const wrong = await app.run(
    (all) =>
      all.filter(([start, options]) => {
        // A sorted column stays as it is only if its cells are read as they were before.
        const sorted = sortColumn(start, options).map((at) => start[at]);
        return sortColumn(sorted, options).some((from, at) => from !== at);
      }),
    columns,
  );
  expect(wrong).toEqual([]);
});

// In quadratic time each of the first three takes minutes, so the test runs out of time.
test('cells that repeat one piece are read in linear time', async ({ app }) => {
  await openColumns(app);
  const repeated = text(3).filter((unit) => unit && !unit.includes('<'));
  const shapes = fc.sample(fc.tuple(text(2), repeated, text(2), type), { seed, numRuns: 20 });
  const orders = await app.run(
    (all) =>
      all.map(([start, unit, end, name], at) => {
        const cells = [980, at < 3 ? 200_000 : 2000].map(
          (length) => start + unit.repeat(length / unit.length) + end,
        );
        // The table is never drawn, as the layout of such text takes longer than reading it.
        document.body.hidden = true;
        return sortColumn([...cells, '1'], { type: name })
          .toSorted()
          .join();
      }),
    [['1', '.0', '', ''], ['', '7', ' kg', ''], ["'", 'a', "'", ''], ...shapes],
  );
  expect(new Set(orders)).toEqual(new Set(['0,1,2']));
});
