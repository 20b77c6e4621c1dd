import { expect, test, violations } from '../../support/shared-tab.js';
import { open, shownAfter, table } from './tables.js';

test('typing filters, tells the count, and says when nothing matches', async ({ app, page }) => {
  await open(app, table());
  const status = page.locator('hasa-filter [role=status]');
  const box = page.getByRole('searchbox', { name: 'Search' });
  await box.pressSequentially('nor');
  expect(await shownAfter(app)).toBe('Oslo,Tromsø');
  await expect(status).toHaveText('Showing 2 of 4');
  await box.pressSequentially('x');
  await expect(status).toHaveText('No matches');
  expect(await violations(page)).toEqual([]);
  await box.fill('');
  expect(await shownAfter(app)).toBe('Oslo,Bern,Tromsø,Lyon');
  await expect(status).toHaveText('');
});

test("the author's own field filters, from its first value to its form's reset", async ({ app, page }) => {
  const form = '<form><input id="q" aria-label="Find" value="fra"><button type="reset">Reset</button></form>';
  await open(app, form + table(undefined, 'filterable-input="q"'));
  expect(await shownAfter(app)).toBe('Lyon');
  await expect(page.locator('input')).toHaveCount(1);
  // A listener that changes the table must not bring the old text back.
  await app.run(() => q.addEventListener('input', () => body.append('')));
  await page.getByLabel('Find').fill('bern');
  expect(await shownAfter(app)).toBe('Bern');
  await page.getByText('Reset').click();
  await expect.poll(() => shownAfter(app)).toBe('Lyon');
  await app.run(() => filterable.clear());
  await expect(page.getByLabel('Find')).toHaveValue('');
});

test('column filters, generated and authored, combine with the search', async ({ app, page }) => {
  const select =
    '<select data-column-filter aria-label="Land"><option></option><option value="=Norway">NO</select>';
  await open(app, table(undefined, 'filterable-columns').replace('Country', `Country ${select}`));
  await expect(page.locator('[data-filter-row] input')).toHaveCount(2);
  await page.getByLabel('Filter People').pressSequentially('>100');
  expect(await shownAfter(app)).toBe('Oslo,Bern,Lyon');
  await page.getByLabel('Search').fill('o');
  expect(await shownAfter(app)).toBe('Oslo,Lyon');
  await page.getByLabel('Land').selectOption('NO');
  expect(await shownAfter(app)).toBe('Oslo');
  expect(await shownAfter(app, () => filterable.clear())).toBe('Oslo,Bern,Tromsø,Lyon');
  expect(await app.run(() => $$('input, select').map(({ value }) => value))).toEqual(['', '', '', '']);
});

for (const label of ['Search', 'Filter City', 'Sort by City']) {
  test(`"${label}" keeps its focus through a morph of the page`, async ({ app, page }) => {
    const html = table(undefined, 'filterable-columns');
    await open(app, `<main>${html}</main>`);
    await page.getByLabel(label).focus();
    await page.keyboard.type('o');
    await app.run(async (server) => {
      const { Idiomorph } = await import('idiomorph');
      await Idiomorph.morph($('main'), server, { morphStyle: 'innerHTML' });
    }, html);
    await expect(page.getByLabel(label)).toBeFocused();
    await page.keyboard.type('s');
    expect(await shownAfter(app)).toBe(label.startsWith('Sort') ? 'Oslo,Bern,Tromsø,Lyon' : 'Oslo');
  });
}
