import { expect, test } from '../../support/portable.js';
import { open, rows, shownAfter, table } from './tables.js';

const filterBy = (app, text, column) =>
  shownAfter(app, (args) => filterable.filter(...args), column ? [text, column] : [text]);
const marks = (app) =>
  app.run(() =>
    [...(CSS.highlights.get('hasa-match') ?? [])].map((mark) => {
      const range = new Range();
      range.setStart(mark.startContainer, mark.startOffset);
      range.setEnd(mark.endContainer, mark.endOffset);
      return String(range);
    }),
  );

test('matching is literal, ignores case and accents, and takes words in any order', async ({ app }) => {
  const names = [
    'Łódź',
    'Großenhain',
    'İzmir',
    'L’Aquila',
    'Αθήνα',
    'C++ [x]',
    'a.c',
    'abc',
    'Las Palmas|Spain',
    '۴۲',
    'कि',
    'का',
  ];
  await open(app, table(rows(...names, 'up<br>on<script type="text/plain">secret</script>')));
  for (const [query, found] of [
    ['LODZ', 'Łódź'],
    ['grossen', 'Großenhain'],
    ['izmir', 'İzmir'],
    ["l'aq", 'L’Aquila'],
    ['αθηνα', 'Αθήνα'],
    ['+ [', 'C++ [x]'],
    ['a.c', 'a.c'],
    ['  spain   palm las ', 'Las Palmas'],
    ['42', '۴۲'],
    ['कि', 'कि'],
    ['palmasspain', ''],
    ['upon', ''],
    ['secret', ''],
    ['.*', ''],
    ['<b>', ''],
  ]) {
    expect.soft(await filterBy(app, query), query).toBe(found);
  }
});

test('a field is searched for what it shows now', async ({ app }) => {
  await open(app, table(rows('a|<input value="red">', 'b|<select><option>green<option>red</select>')));
  expect(await filterBy(app, 'red')).toBe('a');
  await app.run(() => ($('select').value = 'red'));
  expect(await filterBy(app, 'red')).toBe('a,b');
});

test('conditions use the type of their column', async ({ app }) => {
  await open(
    app,
    table(
      rows(
        'a|2021-03-05T18:00|$90.50',
        'b|2021-03-06T09:00|$100',
        'c|2022-01-01T00:00|$1,500',
        '&gt;d|—|n/a',
      ),
    ),
  );
  for (const [column, query, found] of [
    ['People', '>100', 'c'],
    ['People', '>= 100', 'b,c'],
    ['People', '<$100', 'a'],
    ['People', '=1.5k', 'c'],
    ['People', '90.5..100', 'a,b'],
    ['People', '100..', 'b,c'],
    ['People', '..99', 'a'],
    ['People', '>', 'a,b,c'],
    ['People', '>many', ''],
    ['People', '50', 'a,c'],
    ['Country', '>2021-03-05', 'b,c'],
    ['Country', '<=March 5, 2021', 'a'],
    ['Country', '=2021', 'a,b'],
    ['Country', '2021-03-06..2022', 'b,c'],
    ['City', '>d', '>d'],
    ['City', '=B', 'b'],
  ]) {
    await app.run(() => filterable.clear());
    expect.soft(await filterBy(app, query, column), query).toBe(found);
  }
});

test('rows that the page hid stay hidden, whenever it hid them', async ({ app }) => {
  await open(app, table(rows('ab', 'ac', 'd').replace('<tr>', '<tr hidden>')));
  expect(await filterBy(app, 'a')).toBe('ac');
  expect(await app.run(() => $('hasa-filter').textContent)).toBe('Showing 1 of 2');
  await app.run(() => (body.rows[2].hidden = true));
  expect(await shownAfter(app, () => filterable.clear())).toBe('ac');
  await filterBy(app, 'a');
  expect(await shownAfter(app, () => $$('tr').forEach((row) => (row.hidden = false)))).toBe('ab,ac');
});

test('matches are marked without a change to the cells', async ({ app }) => {
  await open(app, table(rows('Straße|Cafe\u0301 cafe', '😀 <b>Ca</b>fé strasse', 'none')));
  const before = await app.run(() => $$('td').map((cell) => cell.innerHTML));
  await filterBy(app, 'cafe strasse');
  expect(await marks(app)).toEqual(['Straße', 'Cafe\u0301', 'cafe', 'Café', 'strasse']);
  expect(await app.run(() => $$('td').map((cell) => cell.innerHTML))).toEqual(before);
  await app.run(() => filterable.clear());
  await filterBy(app, 'caf', 'Country');
  expect(await marks(app)).toEqual(['Caf', 'caf']);
  await app.run(() => filterable.clear());
  expect(await marks(app)).toEqual([]);
});

test('two lists keep their own marks, and one works without the highlight API', async ({ app }) => {
  await open(app, '<ul id="a" has="filterable"><li>one</ul><ol id="b" has="filterable"><li>two<li>six</ol>');
  await app.run(() => {
    a.behaviors.filterable.filter('on');
    b.behaviors.filterable.filter('tw');
    b.behaviors.filterable.clear();
  });
  expect(await marks(app)).toEqual(['on']);
  const count = await app.run(() => {
    Object.defineProperty(CSS, 'highlights', { value: undefined });
    b.behaviors.filterable.filter('six');
    return b.behaviors.filterable.count;
  });
  expect(count).toBe(1);
});

test('lists are filtered, also where their items have a display of their own', async ({ app }) => {
  await open(
    app,
    `<style>li { display: flex }</style><ul has="filterable"><li>Fig<li>Plum<li data-pinned>Other</ul>
    <dl id="terms" has="filterable"><dt>Oak<dd>a tree<dt>Rye<dd>a grass</dl>`,
  );
  await app.run(() => (window.watched = 'li, dt, dd'));
  await app.run(() => terms.behaviors.filterable.filter('grass'));
  expect(await filterBy(app, 'plu')).toBe('Plum,Other,Rye,a grass');
});

test('the event and the getters tell the state, and the labels can be translated', async ({ app }) => {
  const labels = `filterable-label="Suche" filterable-count-label="{count} von {total}" filterable-empty-label="Nichts"
    filterable-columns filterable-column-label="{column} filtern"`;
  await open(app, table(undefined, labels));
  const log = await app.logOf(() => {
    t.addEventListener('filterable:change', ({ detail }) => log.push(detail, $('hasa-filter').textContent));
    filterable.filter('zz');
    filterable.filter('Nor');
    log.push(
      filterable.query,
      filterable.count,
      $('input').value,
      $('input').ariaLabel,
      $('td input').ariaLabel,
    );
  });
  expect(log).toEqual([
    { query: 'zz', count: 0, total: 4 },
    'Nichts',
    { query: 'Nor', count: 2, total: 4 },
    '2 von 4',
    'Nor',
    2,
    'Nor',
    'Suche',
    'City filtern',
  ]);
});

test('a missing field and an unknown column are errors', async ({ app }) => {
  await open(app, table(undefined, 'filterable-input="nope"'));
  expect(await app.takeErrors()).toMatchObject([{ code: 'missing-input' }]);
  expect(await app.run(() => thrown(() => filterable.filter('a', 'Town')))).toContain('unknown-column');
});

test("the controls of an inner list are no part of its item's text", async ({ app }) => {
  await open(app, '<ul has="filterable"><li>Trees<ul id="inner" has="filterable"><li>Oak</ul></ul>');
  await app.run(() => inner.behaviors.filterable.filter('oak'));
  expect(await app.run(() => (filterable.filter('showing'), filterable.count))).toBe(0);
});
