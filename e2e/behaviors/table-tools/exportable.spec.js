import { readFile } from 'node:fs/promises';
import { expect, test, violations } from '../../support/shared-tab.js';
import { open, orders, setState } from './orders.js';

const csv = (app) => app.run(() => $('[has~=exportable]').behaviors.exportable.toCSV());
const lines = async (app) => (await csv(app)).split('\r\n').slice(0, -1);

test('it has the matching rows of all pages, in order, and the columns that show', async ({ app }) => {
  await open(app, orders('sortable filterable pageable column-picker exportable', 'pageable-size="2"'));
  await setState(app, { query: 'peru', order: 'total descending' });
  expect(await csv(app)).toBe(
    'Name,Country,Total\r\nCy,Peru,120\r\nAnn,Peru,30\r\nEd,Peru,18\r\nGus,Peru,9\r\n',
  );
  await setState(app, { query: 'nobody' });
  expect(await lines(app)).toEqual(['Name,Country,Total']);
  await setState(app, { query: 'o' });
  await app.run(() => $('table').behaviors['column-picker'].hide('Country'));
  expect(await lines(app)).toEqual(['Name,Total', 'Flo,250', 'Bo,5']);
});

test('fields are quoted, formulas stay text, and signed numbers stay numbers', async ({ app }) => {
  const fields = [
    ['a, b', '"a, b"'],
    ['say "hi"', '"say ""hi"""'],
    ['a;=1', '"a;=1"'],
    ['<i></i>', '""'],
    ['=1+1', "'=1+1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['-2+3', "'-2+3"],
    ['+1 555 0100', "'+1 555 0100"],
    ['＝1', "'＝1"],
    ['\u200b=1', "'\u200b=1"],
    ['-12.5', '-12.5'],
    ['−7%', '-7%'],
    ['-$1,200.00', '"-$1,200.00"'],
    ['+3e-5', '+3e-5'],
    ['-', '-'],
    ['up<br>down<span hidden>secret</span>', 'up down'],
    ['<input value="typed">', 'typed'],
    ['<input type="checkbox" checked>', 'TRUE'],
  ];
  const rows = fields.map(([cell]) => `<tr><td>${cell}`).join('');
  await open(
    app,
    `<table has="exportable"><thead><tr><th>=Title<tbody>${rows}<tr><td data-export="&#9;a&#10;b">x</table>`,
  );
  expect(await lines(app)).toEqual(["'=Title", ...fields.map(([, field]) => field), `"'\ta\nb"`]);
});

test('spans keep their columns, and what is no data is left out', async ({ app }) => {
  await open(
    app,
    `<table has="exportable" exportable-separator=";">
      <thead><tr><td rowspan="2"><th colspan="2">Home<th>Away<td rowspan="2"><th rowspan="2" data-export="none">Link
        <tr><th>Won<th data-export="L">Lost<th>Won</thead>
      <tr><th>Ash<td rowspan="2">1<td>2<td>3<td><button>Edit</button><td>Open
      <tr><th>Elm<td colspan="2">void<td><button>Edit</button><td>Open
      <tr data-detail><td colspan="6">Details
      <tr><th>Oak<td>4
      <tfoot><tr><th>Total<td>6</table>`,
  );
  expect(await lines(app)).toEqual([';Home Won;L;Away Won', 'Ash;1;2;3', 'Elm;1;void;', 'Oak;4;;']);
});

test('a table with no header gives its rows', async ({ app }) => {
  await open(app, '<table has="exportable"><tr><td>1<td>2<tr><td>3<td>4</table>');
  expect(await lines(app)).toEqual(['1,2', '3,4']);
});

test('the button saves a file that Excel reads as UTF-8, and submits no form', async ({ app, page }) => {
  await open(
    app,
    `<form onsubmit="log.push('submit'); return false"><table has="exportable" exportable-label="Speichern">
      <caption>Städte</caption><tr><th>Name<tr><td>Köln</table></form>`,
  );
  expect(await violations(page)).toEqual([]);
  // Not every browser tells its driver of a download.
  await app.run(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.saved = fetch(this.href).then(async (file) => [this.download, [...(await file.bytes())]]);
    };
  });
  await page.getByRole('button', { name: 'Speichern' }).press('Enter');
  expect(await app.run(() => saved)).toEqual(['Städte.csv', [...Buffer.from('\uFEFFName\r\nKöln\r\n')]]);
  expect(await app.logOf(() => {})).toEqual([]);
});

test("the page's own button can save it", async ({ app, page, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium tells its driver of a download.');
  await open(
    app,
    `<button type="button" commandfor="t" command="--download">Save</button>
    <table id="t" has="exportable" exportable-button="false" exportable-filename="names"><tr><th>Name<tr><td>Zoë</table>`,
  );
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button').click()]);
  expect(download.suggestedFilename()).toBe('names.csv');
  expect(await readFile(await download.path(), 'utf8')).toBe('\uFEFFName\r\nZoë\r\n');
});
