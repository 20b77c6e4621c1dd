// A search finds what people type, and only what they can see.

import fc from 'fast-check';
import { expect, test } from '../../support/portable.js';
import { open, rows, shownAfter, table } from './tables.js';

async function expectFound(app, cases) {
  for (const [query, found] of cases) {
    expect.soft(await shownAfter(app, (text) => filterable.filter(text), query), query).toBe(found);
  }
}

const marks = (app) =>
  app.run(() =>
    [...(CSS.highlights.get('hasa-match') ?? [])].map(({ startContainer, startOffset, endOffset }) =>
      startContainer.data.slice(startOffset, endOffset),
    ),
  );

test('a number is found with or without its separators', async ({ app }) => {
  await open(app, table(rows('a|$47,250', 'b|47 250 €', 'c|47250', 'd|4.7250', 'e|147,250', 'f|47|250')));
  await expectFound(app, [
    ['47,250', 'a,b,c,e'],
    ['47250', 'a,b,c'],
  ]);
  expect((await marks(app)).sort()).toEqual(['47 250', '47,250', '47250']);
});

test('commas part words, and quotes keep a phrase together', async ({ app }) => {
  await open(
    app,
    table(rows('a|Bend|OR', 'b|Bend, OR', 'c|South Bend|IN', 'd|Bend South', 'e|South|Bend', 'f|12" pipe')),
  );
  await expectFound(app, [
    ['Bend, OR', 'a,b'],
    ['or,bend', 'a,b'],
    ['south bend', 'c,d,e'],
    ['"south bend"', 'c,e'],
    ['“south bend” in', 'c'],
    ['"south be', 'c,e'],
    ['12"', 'f'],
  ]);
});

test('a date is found by its ISO form', async ({ app }) => {
  await open(
    app,
    table(rows('a|Aug 27, 2019', 'b|due 27.8.2019', 'c|2019-08-27', 'd|3 August 2019', 'e|Aug 27, 2018')),
  );
  await expectFound(app, [
    ['2019-08-27', 'a,b,c'],
    ['2019-08', 'a,b,c,d'],
    ['2019-09', ''],
  ]);
});

test('what the reader cannot see is not found', async ({ app }) => {
  const cells = [
    'a|paid <span hidden>void</span>',
    'b|<ul class="menu"><li>void</ul>',
    'c|<details><summary>More</summary>void</details>',
    'd|<div popover>void</div><template>void</template><style>void{}</style>',
    'e|<span style="visibility: hidden">void</span><input type="hidden" value="void">',
    'f|<details open><summary>More</summary>void</details>',
    'g|<form><input name="matches"><input name="localName">void</form>',
  ];
  await open(app, `<style>.menu { display: none }</style>${table(rows(...cells))}`);
  await expectFound(app, [
    ['void', 'f,g'],
    // These rows were hidden by the search before.
    ['more', 'c,f'],
    ['paid', 'a'],
  ]);
});

test('a huge cell gets a limited number of marks', async ({ app }) => {
  await open(app, table(rows(`a|${'tree '.repeat(20_000)}`)));
  await expectFound(app, [['e', 'a']]);
  expect(await marks(app)).toHaveLength(100);
});

test('any piece of a cell finds that cell', async ({ app }) => {
  const piece = fc.constantFrom(...'a b é ß 1 20 300 2019-08 , . " “ - $ ( * \\ ='.split(' '), ' ');
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  const cases = fc.sample(fc.tuple(text, text, text), { seed: Number(process.env.SEED ?? 1), numRuns: 500 });
  await open(app, table(rows('a||')));
  const missed = await app.run(
    (all) =>
      all.filter((parts) => {
        $('td').textContent = parts.join('');
        filterable.filter(parts[1]);
        return filterable.count !== 1;
      }),
    cases,
  );
  expect(missed).toEqual([]);
});
