import { readFileSync } from 'node:fs';
import { expect, test, violations } from '../support/demo.js';

const names = (page) => page.locator('tbody tr:not([hidden]) td:nth-child(2)');
const count = (page) => page.locator('hasa-pager [role=status]');

test('10,000 cities are filtered, sorted, changed in bulk and exported, and a city is added', async ({
  page,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'Only Chromium tells its driver of a download.');
  await page.goto('/admin.html?filter.country=norway');
  await expect(names(page).first()).toHaveText('Oslo');
  await page.locator('[data-column=name] button').click();
  await expect(page).toHaveURL(/sort=name/);
  await expect(names(page).first()).not.toHaveText('Oslo');

  await page.locator('[aria-label="Select Oslo"]').check();
  await page.locator('.bulk .button').click();
  await page.locator('.bulk [value=delete]').click();
  await expect(page.locator('#toast')).toContainText('Deleted 1 city');

  await page.locator('[commandfor=new-city]').click();
  for (const text of ['Aaby', 'norw', '1200']) {
    await page.keyboard.type(text);
    await page.keyboard.press(text === '1200' ? 'Enter' : 'Tab');
  }
  await expect(page.locator('#toast')).toContainText('Added Aaby');

  const download = page.waitForEvent('download');
  await page.locator('hasa-export button').click();
  const csv = readFileSync(await (await download).path(), 'utf8');
  expect(csv).toContain('Aaby,Norway,City,"1,200"');
  expect(csv).not.toContain('Oslo');
});

test("the server's table follows its address and the user, and keeps its rows if a request fails", async ({
  page,
}) => {
  await page.goto('/admin-server.html?q=iceland&sort=population+descending&size=10');
  await expect(names(page).first()).toHaveText('Reykjavík');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(count(page)).toContainText('11–20 of');
  await expect(names(page).first()).not.toHaveText('Reykjavík');
  const shown = await names(page).allTextContents();

  await page.route('**/cities?*', (route) => route.fulfill({ status: 500 }));
  await page.evaluate(() => (console.warn = () => {}));
  await page.getByRole('button', { name: 'Previous' }).click();
  await expect(page.locator('#toast')).toContainText('did not answer');
  await expect(count(page)).toContainText('11–20 of');
  await expect(names(page)).toHaveText(shown);
});

test("the server's page fits a phone with its View panel open, and axe finds nothing, in dark", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('/admin-server.html');
  await page.getByRole('button', { name: 'View' }).click();
  await page.getByLabel('Rows').selectOption('compact');
  await expect(page.locator('#cities')).toHaveAttribute('data-density', 'compact');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  expect(await violations(page, { fragment: false })).toEqual([]);
});
