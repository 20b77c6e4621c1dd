import { expect, test, violations } from '../support/demo.js';

const firstCity = (page) => page.locator('tbody tr:visible td').first();

test.beforeEach(({ page }) => page.goto('/'));

test('the capitals sort and filter by keyboard, and the markup follows', async ({ page }) => {
  await page.getByRole('button', { name: 'Population' }).focus();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(firstCity(page)).toHaveText('Buenos Aires');
  await expect(page.locator('#markup')).toContainText('<th aria-sort="descending">Population');
  await page.getByRole('searchbox').pressSequentially('bogota');
  await expect(page.locator('tbody tr:visible')).toHaveText([/Bogotá/]);
});

test('a switch takes a name out and puts it back, and the log tells', async ({ page }) => {
  const sortable = page.getByRole('switch', { name: 'sortable' });
  await sortable.click();
  await expect(page.locator('#markup')).toContainText('<tr has="filterable spotlight">');
  await expect(page.locator('th button')).toHaveCount(0);
  await expect(page.locator('#log li').last()).toHaveText('sortable removedCallback');
  await sortable.click();
  await expect(page.locator('th button')).toHaveCount(3);
});

test('the page calls a behavior of its own', async ({ page }) => {
  await page.getByRole('searchbox').fill('lima');
  await page.getByRole('button', { name: 'Pick a city' }).click();
  await expect(page.locator('#picked')).toHaveText('Lima');
  await expect(page.locator('tr[aria-current]')).toContainText('Peru');
});

for (const colorScheme of ['light', 'dark']) {
  test(`it fits a phone, and axe finds nothing, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 700 });
    await expect(page.getByRole('searchbox')).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    expect(await violations(page, { fragment: false })).toEqual([]);
  });
}
