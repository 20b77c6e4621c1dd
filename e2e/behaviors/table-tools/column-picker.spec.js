import { expect, test, violations } from '../../support/shared-tab.js';
import { open, orders, setState, shownNames } from './orders.js';

const SPANS = `<table has="column-picker sortable" sortable-split-spans>
  <colgroup><col><col span="2"><col id="last" style="width: 200px"></colgroup>
  <thead><tr><th rowspan="2">Team</th><th colspan="2">Home</th><th>Away</th></tr>
    <tr><th>Won</th><th>Lost</th><th>Won</th></tr></thead>
  <tbody><tr><td>Elm</td><td rowspan="2">1</td><td>2</td><td>3</td></tr>
    <tr><td>Ash</td><td>4</td><td>5</td></tr>
    <tr><td>Oak</td><td colspan="2">void</td><td>6</td></tr></tbody>
  <tfoot><tr><td colspan="3">All</td><td>14</td></tr></tfoot>
</table>`;

const opener = (page) => page.getByRole('button', { name: 'Columns' });
const choice = (page, name) => page.getByRole('group').getByRole('checkbox', { name, exact: true });
const hide = (app, columns) =>
  app.run((names) => void ($('table').behaviors['column-picker'].hidden = names), columns);

/** The cells that show in each row that shows, each with its `colspan`. */
const grid = (app) =>
  app.run(async () => {
    await settle();
    const shown = (elements) => [...elements].filter((element) => element.checkVisibility());
    const spell = (cell) => cell.textContent.trim() + (cell.colSpan > 1 ? `*${cell.colSpan}` : '');
    return shown($('table').rows).map((row) => shown(row.cells).map(spell).join(' ').trim());
  });

test('the keyboard hides and shows columns, but never the last', async ({ app, page }) => {
  await open(app, `<form onchange="log.push('change')">${orders('column-picker')}</form>`);
  await opener(page).press('Enter');
  await expect(opener(page)).toHaveAttribute('aria-expanded', 'true');
  for (const key of ['Tab', 'Space', 'Tab', 'Space']) await page.keyboard.press(key);
  expect((await grid(app)).slice(0, 2)).toEqual(['Total', '30']);
  await expect(choice(page, 'Total')).toBeDisabled();
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Space');
  expect((await grid(app))[1]).toBe('Peru 30');
  await expect(choice(page, 'Country')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('group')).toBeHidden();
  await expect(opener(page)).toBeFocused();
  expect(await app.logOf(() => {})).toEqual([]);
});

test('a click on a label keeps the list open, and one outside closes it', async ({ app, page }) => {
  await open(app, `<h1>Orders</h1>${orders('column-picker')}`);
  await opener(page).click();
  await page.getByRole('group').getByText('Country').click();
  await expect(choice(page, 'Country')).not.toBeChecked();
  await page.getByRole('heading').click();
  await expect(page.getByRole('group')).toBeHidden();
});

test('spans get narrower, and come back as they were written', async ({ app, page }) => {
  await open(app, SPANS);
  const before = await grid(app);
  await opener(page).click();
  await expect(page.getByRole('group').locator('label')).toHaveText(['Team', 'Home Won', 'Lost', 'Away Won']);
  await choice(page, 'Home Won').click();
  expect(await grid(app)).toEqual([
    'Team Home Away',
    'Lost Won',
    'Elm 2 3',
    'Ash 4 5',
    'Oak void 6',
    'All*2 14',
  ]);
  await choice(page, 'Lost').click();
  expect(await grid(app)).toEqual(['Team Away', 'Won', 'Elm 3', 'Ash 5', 'Oak 6', 'All 14']);
  expect(await app.run(() => $('tfoot td:last-child').offsetWidth)).toBe(200);
  await hide(app, []);
  expect(await grid(app)).toEqual(before);
});

test('the copies of a split span hide and show with their column', async ({ app }) => {
  await open(app, SPANS);
  await hide(app, ['Won']);
  await setState(app, { order: 'Team' });
  expect((await grid(app)).slice(2, 5)).toEqual(['Ash 4 5', 'Elm 2 3', 'Oak void 6']);
  await hide(app, ['Lost']);
  expect((await grid(app)).slice(2, 5)).toEqual(['Ash 1 5', 'Elm 1 3', 'Oak void 6']);
});

test('filters stay under their headers, and a hidden column is not searched on any page', async ({
  app,
  page,
}) => {
  await open(
    app,
    orders(
      'filterable pageable column-picker',
      'filterable-columns pageable-size="2" column-picker-hidden="Country"',
    ),
  );
  await expect(page.getByLabel('Filter Country')).toBeHidden();
  const lefts = await app.run(() => [...$('thead').rows].map((row) => row.lastElementChild.offsetLeft));
  expect(lefts[1]).toBe(lefts[0]);
  await setState(app, { query: 'fiji' });
  expect(await shownNames(app)).toBe('');
  await hide(app, []);
  expect(await shownNames(app)).toBe('Di');
  await expect(page.getByLabel('Filter Country')).toBeVisible();
});

test('other pages, new rows and print have the same columns', async ({ app }) => {
  await open(app, orders('pageable column-picker', 'pageable-size="3"'));
  await hide(app, ['Name']);
  await setState(app, { page: 3 });
  await hide(app, ['Country']);
  await app.run(() => $('tbody').insertAdjacentHTML('beforeend', '<tr><td><td>Hal<td>Mali<td>1'));
  expect(await grid(app)).toEqual(['Name Total', 'Gus 9', 'Hal 1']);
  await setState(app, { page: 1 });
  expect((await grid(app))[1]).toBe('Ann 30');
  const hidden = await app.run(() => {
    dispatchEvent(new Event('beforeprint'));
    return $$('td[hidden]').map((cell) => cell.cellIndex);
  });
  expect(hidden).toEqual(Array(8).fill(2));
});

test('columns that opt out or that the page hides are not listed', async ({ app, page }) => {
  await open(
    app,
    `<table has="column-picker" column-picker-label="Spalten"><tr><th data-column-picker="none">A<th hidden>B<th>C<th>D
      <tr><td>1<td hidden>2<td>3<td>4</table>`,
  );
  await page.getByRole('button', { name: 'Spalten' }).click();
  await expect(page.getByRole('group').locator('label')).toHaveText(['C', 'D']);
  await choice(page, 'C').click();
  expect(await grid(app)).toEqual(['A D', '1 4']);
});

test('script and markup can change it, and a missing column is an error', async ({ app, page }) => {
  const caption =
    '<caption><button does="column-picker#toggle" column-picker-column-param="total">Totals</button></caption>';
  await open(app, orders('column-picker').replace('<thead>', `${caption}$&`));
  await app.run(() =>
    addEventListener('column-picker:change', ({ detail }) => log.push(detail.hidden.join())),
  );
  await page.getByRole('button', { name: 'Totals' }).click();
  const refusal = await app.run(() => {
    const picker = $('table').behaviors['column-picker'];
    picker.hide(1);
    picker.hide('name');
    picker.hidden = ['Country', 'Gone'];
    return thrown(() => picker.show('Gone'));
  });
  expect(await app.logOf(() => {})).toEqual(['total', 'Name,total', 'Country']);
  expect(refusal).toMatch(/unknown-column.*"Gone".*"Country"/);
  await app.run(() => $('table').setAttribute('column-picker-hidden', 'name, total'));
  expect((await grid(app))[0]).toBe('Country');
});
