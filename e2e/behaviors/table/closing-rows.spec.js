// Telling totals, notes and headers of `td` from records.

import { expect, test } from '../../support/portable.js';
import { open, rows } from './tables.js';

const RECORDS = ['Ash|North|12|1.5', 'Elm|South|30|2.5', 'Oak|East|8|4', 'Yew|West|25|1'];
const across = (text) => `<tr><td colspan="4">${text}</td></tr>`;
const bold = (line) => line.replace(/[^|]+/g, '<b>$&</b>');

/** What it is, its rows after the records, and how many of them close the table. */
const ENDINGS = [
  ['a labelled sum', rows('Total||75|9'), 1],
  ['a sum in another language', rows('Summe||75|'), 1],
  ['a bold sum with no label', rows(' ||' + bold('75|9')), 1],
  ['a bold total that does not add up', rows(bold('Total||60|7')), 1],
  ['a total of more than is listed', rows('Total|4|900|80'), 1],
  ['an average', rows('Average|4|18.75|2.25'), 1],
  ['a subtotal and a grand total', rows('Subtotal||75|9', 'Grand total||90|11'), 2],
  ['a source', across('Source: tree survey'), 1],
  ['a source in small print', across('<sup>Source: tree survey</sup>'), 1],
  ['a legend', across('* planted'), 1],
  [
    'notes with an empty row between',
    across('Heights were measured in the spring.') + across('') + across('† felled'),
    3,
  ],
  ['a note after a total', rows('Total||75|9') + across('In metres'), 2],
  ['a company that is called Total', rows('Total|France|40|3'), 0],
  ['a title that starts with Total', rows('Total Eclipse|North|90|12'), 0],
  ['a title with a sum in it', rows(bold('The Sum of Us') + '|North|20|2'), 0],
  ['a record that equals the sums by chance', rows('Fir|North|75|9'), 0],
  ['a bold record', rows(bold('Fir|North|20|2')), 0],
  ['a record with gaps', rows('Fir||3|'), 0],
  ['details with a button', across('Planted by the town in the spring. <button>Edit</button>'), 0],
  ['details that name their record', across('Yew trees can live for a thousand years.'), 0],
];

const HEADER = '<thead><tr><th>Tree<th>Side<th>Count<th>Height</thead>';

/** How many rows of the body show when nothing matches. */
const countKept = (app, html) =>
  app.run(async (markup) => {
    document.body.innerHTML = `<table has="sortable filterable">${markup}</table>`;
    await settle();
    filterable.filter('nothing');
    return $$('tbody > tr').filter((row) => row.checkVisibility()).length;
  }, html);

test('totals and notes always show, and records never do', async ({ app }) => {
  await open(app, '');
  for (const [kind, ending, count] of ENDINGS) {
    expect.soft(await countKept(app, HEADER + rows(...RECORDS) + ending), kind).toBe(count);
  }
});

test('where records have details, only a note of another sort closes the table', async ({ app }) => {
  await open(app, '');
  const ending = (detail, last) =>
    HEADER + rows(RECORDS[0]) + across(detail) + rows(RECORDS[1]) + across(last);
  expect(await countKept(app, ending('Leans to the left', 'Note: to be felled in the autumn'))).toBe(0);
  expect(await countKept(app, ending('Source: nursery', 'Source: wild'))).toBe(0);
  expect(await countKept(app, ending('Leans to the left', 'Source: tree survey'))).toBe(1);
});

test('a first row of td is the header only if it plainly is one', async ({ app }) => {
  await open(app, '');
  for (const [lines, isHeader] of [
    [['Tree|Side|Count|Height', ...RECORDS], true],
    [[bold('Tree|Side'), 'Ash|North', 'Elm|South'], true],
    [['|2021|2022', 'Ash|4|5', 'Elm|6|7'], true],
    [RECORDS, false],
    [['Ash|North', 'Elm|South', 'Oak|East'], false],
    [['Fir|North|n/a|', ...RECORDS], false],
  ]) {
    const hasButtons = await app.run(
      async (html) => {
        document.body.innerHTML = `<table has="sortable">${html}</table>`;
        await settle();
        return !!$('tr button');
      },
      rows(...lines),
    );
    expect.soft(hasButtons, lines[0]).toBe(isHeader);
    expect
      .soft(
        (await app.takeErrors()).map(({ code }) => code),
        lines[0],
      )
      .toEqual(isHeader ? [] : ['no-header']);
  }
});
