import { expect, test, violations } from '../../support/shared-tab.js';
import { focused, list, open, press, selected } from './support.js';

const names = ['listbox', 'list-wrapper', 'filterable', 'sortable', 'disableable', 'focusable', 'tabs'];

test('a filtered list is steered from its search box, among the matches', async ({ page, app }) => {
  await open(app, `<div has="list-wrapper">${list('has="listbox filterable" selectable-required')}</div>`, {
    names,
  });
  await page.getByRole('searchbox').focus();
  await page.keyboard.type('err');
  await expect.poll(() => selected(app)).toBe('Cherry');
  expect(await press(page, app, 'ArrowDown', 'ArrowDown', 'ArrowUp')).toEqual([
    'Elderberry',
    'Elderberry',
    'Cherry',
  ]);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.type('x');
  await expect.poll(() => app.run(() => of().availableItems.length)).toBe(0);
});

test('a selected row stays selected as its table is sorted', async ({ page, app }) => {
  const rows = ['B', 'C', 'A'].map((text) => `<tr><td>${text}</td></tr>`).join('');
  await open(
    app,
    `<table has="list-wrapper arrow-keys sortable"><thead><tr><th>Name</th></tr></thead><tbody id="list" has="selectable">${rows}</tbody></table>`,
    { names },
  );
  await page.getByText('A', { exact: true }).click();
  await page.getByRole('button').click();
  expect(await press(page, app, 'ArrowDown')).toEqual(['B']);
  expect(await app.logOf(() => {})).toEqual(['A by user', 'B by user']);
});

for (const has of ['listbox focusable disableable', 'disableable listbox']) {
  test(`has="${has}" is a tab stop only while enabled`, async ({ page, app }) => {
    await open(app, `${list(`has="${has}" disabled`)}<input id="after">`, { names });
    await page.keyboard.press('Tab');
    expect(await focused(app)).toBe('after');
    await app.logOf(() => $('#list').removeAttribute('disabled'));
    expect(await press(page, app, 'Shift+Tab', 'ArrowDown')).toEqual(['', 'Apple']);
  });
}

test('tabs in a disabled subtree come back as they were', async ({ page, app }) => {
  await open(
    app,
    '<div id="all" has="disableable" disableable-subtree><div id="list" has="tabs"><b>A</b><b aria-selected="true">B</b><b>C</b></div></div>',
    { names },
  );
  await app.logOf(() => $('#all').setAttribute('disabled', ''));
  await page.getByText('A').click({ force: true });
  await app.logOf(() => $('#all').removeAttribute('disabled'));
  expect(await app.run(() => $$('b').map(({ tabIndex, ariaDisabled }) => [tabIndex, ariaDisabled]))).toEqual([
    [-1, null],
    [0, null],
    [-1, null],
  ]);
  expect(await selected(app)).toBe('B');
});
