import { expect, test } from '../../support/portable.js';
import { CITIES, open, rows, shownAfter, table } from './tables.js';

const HEADER = '<th>City<th>Country<th>People';
const sortBy = (app, column, direction) =>
  shownAfter(app, ([name, way]) => sortable.sort(name, way ?? undefined), [column, direction]);
const filterBy = (app, text) => shownAfter(app, (query) => filterable.filter(query), text);
const buttons = (app) =>
  app.run(() =>
    $$('button')
      .map((button) => button.ariaLabel.slice(8))
      .join(),
  );
const wide = (text, attributes = '') => `<tr ${attributes}><td colspan="3">${text}</tr>`;

const BOTH = 'has="sortable filterable"';
for (const [where, html, top] of [
  ['the table', `<table id="t" ${BOTH}><thead><tr>${HEADER}<tbody>${CITIES}`, ''],
  ['a table with no thead', `<table id="t" ${BOTH}><tr>${HEADER}${CITIES}`, 'City,'],
  ['a header row with no thead', `<table id="t"><tr ${BOTH}>${HEADER}${CITIES}`, 'City,'],
  ['a header row of td', `<table id="t"><tr ${BOTH}>${HEADER.replaceAll('th', 'td')}${CITIES}`, 'City,'],
  ['a row under a title', `<table id="t">${wide('Title')}<tr ${BOTH}>${HEADER}${CITIES}`, 'Title,City,'],
  [
    'a table whose thead is only a title',
    `<table id="t" ${BOTH}><thead><tr><th colspan="100">Title<tbody><tr>${HEADER}${CITIES}`,
    'City,',
  ],
  ['a row above units', `<table id="t"><thead><tr ${BOTH}>${HEADER}<tr><th>a<th>b<th>c<tbody>${CITIES}`, ''],
]) {
  test(`both work on ${where}`, async ({ app }) => {
    await open(app, `${html}</table>`);
    expect(await buttons(app)).toBe('City,Country,People');
    expect(await sortBy(app, 'People')).toBe(`${top}Tromsø,Bern,Lyon,Oslo`);
    expect(await filterBy(app, 'norway')).toBe(`${top}Tromsø,Oslo`);
  });
}

test('on data rows, the marked ones take part and the others keep their place', async ({ app }) => {
  const marked = (...lines) => rows(...lines).replaceAll('<tr>', `<tr ${BOTH}>`);
  await open(
    app,
    `<table id="t"><tr>${HEADER}${marked('d', 'c')}${rows('Subtotal')}${marked('b', 'a')}${rows('All')}</table>`,
  );
  expect(await app.run(() => [$$('button').length, $$('input').length])).toEqual([3, 1]);
  expect(await sortBy(app, 0)).toBe('City,a,b,Subtotal,c,d,All');
  expect(await filterBy(app, 'd')).toBe('City,Subtotal,d,All');
  expect(await shownAfter(app, () => $('[hidden]').removeAttribute('has'))).toBe('City,Subtotal,d,a,All');
});

test('each name works alone', async ({ app }) => {
  await open(app, table(CITIES, '', 'sortable') + table(CITIES, '', 'filterable').replace('"t"', '"u"'));
  expect(await app.run(() => [$$('#t button').length, $$('#u button').length, $$('input').length])).toEqual([
    3, 0, 1,
  ]);
});

test('a host that makes no sense is an error', async ({ app }) => {
  await open(
    app,
    `<div has="sortable"></div><p has="filterable"></p><ul has="sortable"></ul>
    <table><tfoot><tr has="sortable"><td>Total</table><table has="sortable">${CITIES}</table>`,
  );
  expect((await app.takeErrors()).map(({ code }) => code).sort()).toEqual([
    ...Array(4).fill('invalid-host'),
    'no-header',
  ]);
});

test('under several header rows, the lowest header of each column sorts it', async ({ app }) => {
  await open(
    app,
    `<table id="t"><thead><tr ${BOTH}><th rowspan="2">Team<th colspan="2">Goals<th rowspan="2" colspan="2">Coach
    <tr><th>For<th>Against<tbody>${rows('x|1|9|Bo|Li', 'y|2|3|Al|Wu')}</table>`,
  );
  expect(await buttons(app)).toBe('Team,Coach,For,Against');
  expect(await sortBy(app, 'Against')).toBe('y,x');
  expect(await sortBy(app, 'Coach', 'descending')).toBe('x,y');
});

test('rows joined by a span travel together, and cells after a span keep their column', async ({ app }) => {
  await open(
    app,
    table('<tr><td rowspan="2">c<td>x<td>5<tr><td>c2<td>1<tr><td colspan="2">b<td>3<tr><th>a<td>y<td>4'),
  );
  expect(await sortBy(app, 'People')).toBe('b,a,c,c2');
  expect(await sortBy(app, 'City')).toBe('a,b,c,c2');
  expect(await filterBy(app, 'c2')).toBe('c,c2');
});

test('groups sort within themselves, under their headings, and the foot stays', async ({ app }) => {
  const heading = (text) => `<tr><th colspan="3">${text}`;
  await open(
    app,
    table(`${heading('West')}${rows('d', 'c')}${heading('North')}${rows('f', 'b')}
      <tbody>${wide('East')}${rows('z', 'a')}<tfoot>${rows('Sum')}`),
  );
  await app.run(() => (window.watched = '#t > :not(thead) > tr'));
  expect(await sortBy(app, 0)).toBe('West,c,d,North,b,f,East,a,z,Sum');
  expect(await filterBy(app, 'z')).toBe('East,z,Sum');
  expect(await filterBy(app, 'north')).toBe('North,b,f,Sum');
});

test('details follow their row, and keep it when they match', async ({ app }) => {
  await open(
    app,
    table(`${rows('c')}${wide('pears')}${rows('b')}<tr data-detail><td>plums<td>1<td>2
      ${rows('a')}<tr><td></td><td colspan="2">figs</td></tr>`),
  );
  expect(await sortBy(app, 0)).toBe('a,,b,plums,c,pears');
  expect(await filterBy(app, 'pears')).toBe('c,pears');
  expect(await filterBy(app, 'b')).toBe('b,plums');
});

test('records that have a tbody each sort as wholes', async ({ app }) => {
  await open(app, table(`${rows('c')}${wide('note')}<tbody>${rows('a')}<tbody>${rows('b')}`));
  expect(await sortBy(app, 0)).toBe('a,b,c,note');
  expect(await app.run(() => [...t.tBodies].map(({ rows }) => rows.length))).toEqual([1, 1, 2]);
  expect(await shownAfter(app, () => sortable.reset())).toBe('c,note,a,b');
});

test('pinned rows, spacers and repeated headers keep their place, and short rows sort last', async ({
  app,
}) => {
  await open(
    app,
    table(
      `${rows('short', 'b||2')}${wide('')}<tr>${HEADER}${rows(' | | ', 'a||1')}<tr data-pinned><td>Sum<td><td>0`,
    ),
  );
  expect(await sortBy(app, 2)).toBe('a,b,,City,short,,Sum');
  expect(await filterBy(app, 'b')).toBe('b,City,Sum');
});

test('a row with no cells does no harm', async ({ app }) => {
  await open(app, table(`<tr></tr>${rows('b')}<tr></tr>${rows('a')}`));
  await sortBy(app, 0);
  expect(await app.run(() => [...body.rows].map((row) => row.textContent))).toEqual(['', 'a', '', 'b']);
});

test('a nested table is left alone', async ({ app }) => {
  const inner = `<table id="inner"><tr><th>Part</th></tr><tr><td data-sort="0">y<tr><td>x</table>`;
  await open(app, table(rows(`b|z${inner}`, 'a|m')));
  const before = await app.run(() => inner.outerHTML);
  expect(await sortBy(app, 1)).toBe('a,b');
  expect(await filterBy(app, 'x')).toBe('b');
  expect(await app.run(() => inner.outerHTML)).toBe(before);
});

test('rows that script put right in the table sort too', async ({ app }) => {
  await open(app, table());
  await app.run(() => body.replaceWith(...body.rows));
  await app.run(() => (window.watched = '#t > tr'));
  expect(await sortBy(app, 0)).toBe('Bern,Lyon,Oslo,Tromsø');
});

test('a header can opt out', async ({ app }) => {
  await open(app, table().replace('<th>Country', '<th data-sort-type="none" data-filter="none">Country'));
  expect(await buttons(app)).toBe('City,People');
  expect(await app.run(() => thrown(() => sortable.sort(1)))).toContain('unknown-column');
  expect(await filterBy(app, 'norway')).toBe('');
});

test('a colspan that only means "all the way" is no fault', async ({ app }) => {
  await open(app, table(`${rows('b')}<tr><td colspan="1000">more${rows('a')}`));
  expect(await sortBy(app, 0)).toBe('a,b,more');
});

for (const [where, html] of [
  ['header', `<thead><tr>${'<th colspan="1000" rowspan="65534">x'.repeat(500)}`],
  [
    'body',
    `<thead><tr><th>a<th colspan="999">b<tbody>${'<tr><td colspan="1000" rowspan="0">x'.repeat(2000)}`,
  ],
]) {
  test(`spans that make an absurd ${where} are refused`, async ({ app }) => {
    await open(app, `<table hidden has="sortable" sortable-order="0">${html}</table>`);
    expect(await app.takeErrors()).toMatchObject([{ code: 'table-too-large' }]);
  });
}

const texts = (app) =>
  app.run(() => $$('tbody tr').map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(' ')));

test('the row that has the name is the header wherever it stands, as in a Google Sheets export', async ({
  app,
}) => {
  const line = (number, cells, attributes = '') =>
    `<tr ${attributes}><th>${number}${cells.replace(/^|\|/g, '<td>')}</tr>`;
  await open(
    app,
    `<table id="t"><thead><tr><th><th>A<th>B<tbody>${line(1, 'Report|')}${line(2, 'City|People', BOTH)}
    ${line(3, 'Oslo|709')}${line(4, 'Bern|134')}${line(5, 'Lyon|522')}</table>`,
  );
  expect(await buttons(app)).toBe('2,City,People');
  expect(await sortBy(app, 'People')).toBe('1,2,4,5,3');
  expect(await filterBy(app, 'lyon')).toBe('1,2,5');
});

test('the last of several marked data rows does not become the header', async ({ app }) => {
  await open(app, table(`${rows('b', 'a').replaceAll('<tr>', `<tr ${BOTH}>`)}${rows('x|1', 'y|2')}`, '', ''));
  await shownAfter(app, () => body.rows[0].remove());
  expect(await buttons(app)).toBe('City,Country,People');
});

test('a first row of td that is plainly a header is one, also when its rows come later', async ({ app }) => {
  await open(app, `<table id="t" ${BOTH}><tbody id="body">${rows('City|Country|People')}</table>`);
  await app.takeErrors();
  await shownAfter(app, (html) => body.insertAdjacentHTML('beforeend', html), CITIES);
  expect(await sortBy(app, 'People')).toBe('City,Tromsø,Bern,Lyon,Oslo');
  expect(
    await shownAfter(app, () =>
      $$('tr')
        .slice(2)
        .forEach((row) => row.remove()),
    ),
  ).toBe('City,Tromsø');
  expect(await buttons(app)).toBe('City,Country,People');
});

test('a closing total stays last and always shows, unless the markup says that it is a record', async ({
  app,
}) => {
  await open(
    app,
    table(`${CITIES}${rows('Total||1443')}`).replace('<tr><td>Total', '<tr id="total"><td>Total'),
  );
  expect(await sortBy(app, 'People', 'descending')).toBe('Oslo,Lyon,Bern,Tromsø,Total');
  expect(await filterBy(app, 'l')).toBe('Oslo,Lyon,Bern,Total');
  expect(await app.run(() => filterable.count)).toBe(3);
  expect(await shownAfter(app, () => (total.dataset.pinned = 'false'))).toBe('Total,Oslo,Lyon,Bern');
});

test('with split spans, joined rows sort and filter one by one, and source order has the cells as they were', async ({
  app,
}) => {
  const field = '<input type="hidden" name="land" value="it">';
  const body = `<tr><td>Rome<td rowspan="3" id="italy">Italy${field}<td rowspan="2">5<tr><td>Como<tr><td>Pisa<td>7<tr><td>Lima<td>Peru<td>6`;
  await open(app, `<form>${table(body, 'sortable-split-spans')}</form>`);
  const before = await app.run(() => t.tBodies[0].innerHTML);
  await sortBy(app, 'City');
  expect(await texts(app)).toEqual(['Como Italy 5', 'Lima Peru 6', 'Pisa Italy 7', 'Rome Italy 5']);
  expect(await app.run(() => [$$('[id=italy]').length, new FormData($('form')).getAll('land')])).toEqual([
    1,
    ['it'],
  ]);
  expect(await filterBy(app, 'italy 5')).toBe('Como,Rome');
  expect(await shownAfter(app, () => (italy.firstChild.data = 'Italia'))).toBe('');
  await app.run(() => {
    italy.firstChild.data = 'Italy';
    filterable.clear();
    sortable.reset();
  });
  expect(await app.run(() => t.tBodies[0].innerHTML)).toBe(before);
});

test('the development build mentions split spans @development', async ({ app }) => {
  await open(app, table('<tr><td rowspan="2">b<td>1<tr><td>2<tr><td>a<td>3', 'sortable-order="City"'));
  expect(await app.run(() => warnings)).toEqual([expect.stringContaining('sortable-split-spans')]);
});

for (const span of ['0', '9']) {
  test(`rowspan="${span}" in the last row does not reach the rows that a sort puts after it`, async ({
    app,
  }) => {
    await open(app, table(`${rows('c|x|1', 'b|y|2')}<tr><td rowspan="${span}">a<td>z<td>3`));
    expect(await sortBy(app, 0)).toBe('a,b,c');
    const starts = await app.run(() => $$('td:first-child').map(({ offsetLeft }) => offsetLeft));
    expect(new Set(starts).size).toBe(1);
    await app.run(() => sortable.reset());
    expect(await app.run(() => $('[rowspan]').getAttribute('rowspan'))).toBe(span);
  });
}

test('column filters line up under hidden headers', async ({ app }) => {
  const head = '<style>.narrow :nth-child(3) { display: none }</style>';
  const html =
    '<tr class="narrow"><th hidden>Id<th>City<th>Land<th>People<tbody><tr class="narrow"><td hidden>1<td>a<td>b<td>c';
  await open(app, `<table has="filterable" filterable-columns><thead>${html}</table>`, { head });
  const found = await app.run(() =>
    $$('thead input')
      .filter((field) => field.checkVisibility())
      .map((field) => {
        const header = $$('th').find(
          (cell) => cell.checkVisibility() && cell.offsetLeft === field.parentNode.offsetLeft,
        );
        return `${field.ariaLabel} under ${header.textContent}`;
      }),
  );
  expect(found).toEqual(['Filter City under City', 'Filter People under People']);
});

test('an empty or malformed colspan is one column', async ({ app }) => {
  await open(app, table('<tr><td>b<tr><td colspan="">a<tr><td colspan="x">c'));
  expect(await sortBy(app, 0)).toBe('a,b,c');
});

test('a footer is never the header', async ({ app }) => {
  await open(app, '<table has="sortable"><tbody></tbody><tfoot><tr><th>Total<th>0</table>');
  expect(await buttons(app)).toBe('');
});

test('too many plain columns are not blamed on spans', async ({ app }) => {
  await open(app, `<table hidden has="sortable"><thead><tr>${'<th>x'.repeat(1001)}</table>`);
  expect(await app.takeErrors()).toMatchObject([
    { code: 'table-too-large', message: expect.stringContaining('1001 columns') },
  ]);
});
