import { expect, test, violations } from '../../support/shared-tab.js';
import { open, rows, shownAfter, table } from './tables.js';

const SOURCE = 'Oslo,Bern,Tromsø,Lyon';
const header = (page, name) => page.locator('th', { hasText: name });
const button = (page, name) => page.getByRole('button', { name: `Sort by ${name}` });
const sortStates = (app) => app.run(() => $$('th').map((cell) => cell.getAttribute('aria-sort')));

test('clicks on a header cycle through ascending, descending and source order', async ({ app, page }) => {
  await open(app, table());
  for (const [order, state, said] of [
    ['Tromsø,Bern,Lyon,Oslo', 'ascending', 'Sorted by People, ascending'],
    ['Oslo,Lyon,Bern,Tromsø', 'descending', 'Sorted by People, descending'],
    [SOURCE, null, 'Original order'],
  ]) {
    await header(page, 'People').click({ position: { x: 5, y: 5 } });
    expect(await shownAfter(app)).toBe(order);
    expect(await sortStates(app)).toEqual([null, null, state]);
    await expect(page.locator('hasa-status[role=status]')).toHaveText(said);
  }
});

test('the keyboard sorts, adds a key with Shift, and keeps its focus', async ({ app, page }) => {
  await open(app, table(undefined, '', 'sortable'));
  await button(page, 'City').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  expect(await shownAfter(app)).toBe('Lyon,Oslo,Tromsø,Bern');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+Enter');
  expect(await shownAfter(app)).toBe('Lyon,Tromsø,Oslo,Bern');
  await expect(button(page, 'People')).toBeFocused();
});

test('Shift cycles a second key, and a plain click starts afresh', async ({ app, page }) => {
  await open(app, table());
  const shiftClick = () => button(page, 'People').click({ modifiers: ['Shift'] });
  await button(page, 'Country').click();
  await shiftClick();
  await shiftClick();
  expect(await app.run(() => sortable.order)).toEqual([
    { column: 1, name: 'Country', direction: 'ascending' },
    { column: 2, name: 'People', direction: 'descending' },
  ]);
  expect(await sortStates(app)).toEqual([null, 'ascending', null]);
  await expect(page.locator('hasa-status')).toHaveText('Sorted by Country, ascending; People, descending');
  await shiftClick();
  expect(await app.run(() => sortable.order.length)).toBe(1);
  await shiftClick();
  await button(page, 'People').click();
  expect(await shownAfter(app)).toBe('Tromsø,Bern,Lyon,Oslo');
});

test('a link or a checkbox in a header works and does not sort', async ({ app, page }) => {
  await open(
    app,
    `<table id="t" has="sortable"><thead><tr><th>Name <a href="#help">?</a><th><label><input type="checkbox"> All</label>
    <th><input type="checkbox" aria-label="Pick"><tbody>${rows('b|2', 'a|1')}</table>`,
  );
  await page.getByRole('link').click();
  await page.getByText('All').click();
  await page.getByLabel('Pick').click();
  expect(await app.run(() => [location.hash, $$(':checked').length, $$('button').length])).toEqual([
    '#help',
    2,
    2,
  ]);
  expect(await shownAfter(app)).toBe('b,a');
});

test('a header in a form does not submit it', async ({ app, page }) => {
  await open(app, `<form>${table()}<button>Send</button></form>`);
  await app.run(() => addEventListener('submit', (event) => log.push('sent') && event.preventDefault()));
  await button(page, 'City').click();
  await page.getByRole('searchbox').press('Enter');
  expect(await app.run(() => take())).toEqual([]);
});

for (const how of ['with', 'without']) {
  test(`focus, typed text and the caret survive a sort ${how} moveBefore`, async ({ app, page }) => {
    await open(app, table(rows('d|<input aria-label="Note">', 'a', 'b', 'c')));
    if (how === 'without') await app.run(() => delete Element.prototype.moveBefore);
    await page.getByLabel('Note').pressSequentially('helo');
    await page.keyboard.press('ArrowLeft');
    expect(await shownAfter(app, () => sortable.sort('City'))).toBe('a,b,c,d');
    await page.keyboard.type('l');
    await expect(page.getByLabel('Note')).toHaveValue('hello');
  });
}

test('a row whose field is edited moves when the edit ends, and not before', async ({ app, page }) => {
  await open(app, table(rows('a|<input value="1">', 'b|<input value="5">'), 'sortable-order="Country"'));
  await page.locator('td input').first().fill('');
  await page.keyboard.type('90');
  expect(await shownAfter(app)).toBe('a,b');
  await page.keyboard.press('Enter');
  expect(await shownAfter(app)).toBe('b,a');
});

test('a canceled sort leaves the rows to the server, and the cycle goes on', async ({ app, page }) => {
  await open(app, table());
  await app.run(() => {
    addEventListener('sortable:change', () => log.push('change'));
    addEventListener('sortable:sort', (event) => {
      log.push(event.detail.order.map(({ name, direction }) => `${name} ${direction}`).join());
      event.preventDefault();
    });
  });
  await button(page, 'City').click();
  await button(page, 'City').click();
  expect(await app.run(() => take())).toEqual(['City ascending', 'City descending']);
  expect(await sortStates(app)).toEqual(['descending', null, null]);
  expect(await shownAfter(app)).toBe(SOURCE);
  expect(await shownAfter(app, (html) => void (body.innerHTML = html), rows('a', 'c', 'b'))).toBe('a,c,b');
});

test('a click in a nested table sorts only that one', async ({ app, page }) => {
  const inner = `<table id="inner" has="sortable"><tr><th>Part</th></tr>${rows('y', 'x')}</table>`;
  await open(app, table(rows(`b|${inner}`, 'a')));
  await button(page, 'Part').click();
  expect(await shownAfter(app)).toBe('b,a');
  expect(await app.run(() => shown('#inner tr'))).toBe('Part,x,y');
});

test('axe finds nothing wrong with a sorted and filtered table', async ({ app, page }) => {
  await open(app, table(undefined, 'filterable-columns sortable-order="Country, People desc"'));
  await page.getByRole('searchbox', { name: 'Search' }).fill('nor');
  expect(await shownAfter(app)).toBe('Oslo,Tromsø');
  expect(await violations(page)).toEqual([]);
});
