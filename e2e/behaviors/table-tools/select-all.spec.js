import { expect, test, violations } from '../../support/shared-tab.js';
import { open, orders, setState } from './orders.js';

const PAGED = orders('sortable filterable pageable', 'pageable-size="3"');
const BAR = `<div data-select-all="bar" hidden><button type="button">Delete <span data-select-all="count"></span></button></div>
  <button type="button" data-select-all="action">Archive</button>`;

const box = (page, name) => page.getByRole('checkbox', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const status = (page) => page.locator('hasa-selection [role=status]');
const sent = (app) => app.run(() => new FormData($('form')).getAll('id').sort().join());
const look = (app, selector = '[has=select-all]') =>
  app.run(async (host) => {
    await settle();
    return $(host).indeterminate ? 'some' : $(host).checked ? 'all' : 'none';
  }, selector);

test('it shows none, some or all, and a click or Space ticks the column', async ({ app, page }) => {
  await open(app, `<form>${orders('')}<input type="checkbox" name="id" value="outside"></form>`);
  expect(await look(app)).toBe('none');
  await box(page, 'Bo').click();
  expect(await look(app)).toBe('some');
  await expect(status(page)).toHaveText('1 selected');
  await box(page, 'Select all').click();
  expect([await look(app), await sent(app)]).toEqual(['all', 'Ann,Bo,Cy,Di,Ed,Flo,Gus']);
  await page.keyboard.press('Space');
  expect([await look(app), await sent(app)]).toEqual(['none', '']);
  await expect(status(page)).toHaveText('');
});

test('Shift ticks and unticks a range, in the order that shows', async ({ app, page }) => {
  await open(app, `<form>${orders('sortable filterable', 'sortable-order="total"')}</form>`);
  await setState(app, { query: 'peru' });
  await box(page, 'Cy').click();
  await box(page, 'Ed').click({ modifiers: ['Shift'] });
  expect(await sent(app)).toBe('Ann,Cy,Ed');
  await box(page, 'Ann').click({ modifiers: ['Shift'] });
  expect(await sent(app)).toBe('Cy');
});

test('it takes the page, then offers the matches, but no row that is filtered out or disabled', async ({
  app,
  page,
}) => {
  await open(
    app,
    `<form>${orders('filterable pageable', 'pageable-size="2"').replace('value="Ed"', '$& disabled')}</form>`,
  );
  await setState(app, { query: 'peru' });
  await box(page, 'Select all').click();
  expect(await sent(app)).toBe('Ann,Cy');
  await button(page, 'Select all 3').press('Enter');
  expect(await app.run(() => $$('[name=id]:checked').map(({ value }) => value))).toEqual([
    'Ann',
    'Cy',
    'Gus',
  ]);
  await expect(status(page)).toHaveText('3 selected, 1 not shown');
  await expect(button(page, 'Clear selection')).toBeFocused();
  await box(page, 'Select all').click();
  expect(await sent(app)).toBe('');
});

test('rows that go out of sight stay ticked, and are counted', async ({ app, page }) => {
  await open(app, `<form>${PAGED}</form>`);
  await box(page, 'Select all').click();
  await setState(app, { page: 2 });
  expect(await look(app)).toBe('none');
  await expect(status(page)).toHaveText('3 selected, 3 not shown');
  await box(page, 'Select all').click();
  await box(page, 'Select all').click();
  expect(await sent(app)).toBe('Ann,Bo,Cy');
  await setState(app, { query: 'chad' });
  expect(await look(app)).toBe('some');
  await expect(status(page)).toHaveText('3 selected, 2 not shown');
  await button(page, 'Clear selection').press('Enter');
  expect(await sent(app)).toBe('');
  await expect(box(page, 'Select all')).toBeFocused();
});

test('a bulk bar shows and enables itself, and the table does not move for the count', async ({
  app,
  page,
}) => {
  await open(
    app,
    `<form><div>${PAGED}</div>${BAR}</form><form>${orders('').replaceAll('aria-label="', '$&2 ')}</form>`,
  );
  const top = () => app.run(() => $('table').getBoundingClientRect().top);
  const before = await top();
  await box(page, '2 Ann').click();
  await expect(button(page, 'Archive')).toBeDisabled();
  await expect(page.locator('[data-select-all=bar]')).toBeHidden();
  await box(page, 'Select all').click();
  await expect(button(page, 'Archive')).toBeEnabled();
  await expect(button(page, 'Delete 3')).toBeVisible();
  expect(await top()).toBe(before);
  expect(await violations(page)).toEqual([]);
});

test('it follows rows that come and go, a reset and a disabled box', async ({ app, page }) => {
  await open(app, `<form>${orders('')}</form>`);
  await box(page, 'Select all').click();
  await app.run(() =>
    $('tbody').insertAdjacentHTML('beforeend', '<tr><td><input type="checkbox" id="late"><td>Hal'),
  );
  expect(await look(app)).toBe('some');
  await app.run(() => (late.disabled = true));
  expect(await look(app)).toBe('all');
  await app.run(() => $('tbody > tr').remove());
  await expect(status(page)).toHaveText('6 selected');
  await app.run(() => $('form').reset());
  await expect(status(page)).toHaveText('');
});

test('other columns, details and inner tables are left alone, and a pinned row is ticked', async ({
  app,
  page,
}) => {
  const tick = (value) => `<input type="checkbox" name="id" value="${value}">`;
  await open(
    app,
    `<form><table><thead><tr><th>Paid<th><input type="checkbox" has="select-all" aria-label="Select all"></thead>
      <tr data-pinned><td>${tick('paid')}<td>${tick('a')}
      <tr><td>x<td>${tick('b')}
      <tr><td colspan="2">${tick('detail')}<table><tr><td><td>${tick('inner')}</table>
      <tr><td>y<td>${tick('c')}
      <tfoot><tr><td><td><input type="checkbox" has="select-all" id="foot"></table></form>`,
  );
  await box(page, 'Select all').click();
  expect([await sent(app), await look(app, '#foot')]).toEqual(['a,b,c', 'all']);
  await expect(status(page)).toHaveText(['3 selected']);
});

test('it works on a fieldset, and on the boxes of one name in a form', async ({ app, page }) => {
  const tick = (value, more = '') =>
    `<label ${more}><input type="checkbox" name="id" value="${value}">${value}</label>`;
  await open(
    app,
    `<form><label><input type="checkbox" has="select-all" select-all-name="id" id="outer">Everything</label>
      <fieldset><legend><label><input type="checkbox" has="select-all" id="inner">Fruit</label></legend>
        ${tick('fig')}${tick('lime')}${tick('plum', 'hidden')}</fieldset>
      ${tick('rye')}<label><input type="checkbox" name="contains">Terms</label></form>`,
  );
  await box(page, 'Fruit').click();
  expect([await sent(app), await look(app, '#outer')]).toEqual(['fig,lime', 'some']);
  await box(page, 'Everything').click();
  expect(await sent(app)).toBe('fig,lime,rye');
  await expect(box(page, 'Terms')).not.toBeChecked();
  await box(page, 'Everything').click();
  expect([await sent(app), await look(app, '#inner')]).toEqual(['', 'none']);
  expect(await violations(page)).toEqual([]);
});

test('a form hears one change, and each box its own', async ({ app, page }) => {
  await open(app, `<form>${PAGED}</form>`);
  await app.run(() => {
    $('form').addEventListener('change', () => log.push(`form ${$$('[name=id]:checked').length}`));
    $('[value=Bo]').addEventListener('change', () => log.push('Bo'));
    addEventListener('select-all:change', ({ detail }) =>
      log.push(detail.selected.map(({ value }) => value).join()),
    );
  });
  await box(page, 'Select all').click();
  expect(await app.logOf(() => {})).toEqual(['Bo', 'Ann,Bo,Cy', 'form 3']);
  await setState(app, { order: 'total' });
  expect(await app.logOf(() => {})).toEqual([]);
  const count = await app.run(() => {
    const selection = $('[has=select-all]').behaviors['select-all'];
    selection.selectMatching();
    return selection.selected.length;
  });
  expect(count).toBe(7);
});

test('its labels can be translated', async ({ app, page }) => {
  const labels = `select-all-count-label="{count} gewählt" select-all-hidden-label="{count} gewählt, {hidden} verborgen"
    select-all-matches-label="Alle {count}" select-all-clear-label="Keine"`;
  await open(app, PAGED.replace('has="select-all"', `$& ${labels}`));
  await box(page, 'Select all').click();
  await expect(status(page)).toHaveText('3 gewählt');
  await button(page, 'Alle 7').click();
  await expect(status(page)).toHaveText('7 gewählt, 4 verborgen');
  await expect(button(page, 'Keine')).toBeVisible();
});

test('a host with nothing around it says so', async ({ app }) => {
  await open(app, '<input type="checkbox" has="select-all">');
  expect(await app.takeErrors()).toEqual([
    { code: 'invalid-host', message: expect.stringContaining('a header cell, a fieldset or a form') },
  ]);
});
