import { expect, test, violations } from '../support/demo.js';

test.beforeEach(({ page }) => page.goto('/props.html'));

test('a bad attribute value shows its error, and the default applies until it is fixed', async ({ page }) => {
  const max = page.getByLabel('rating-max');
  await max.fill('50');
  await expect(page.locator('#max-error')).toHaveText(/has rating-max="50", but "max" .*10.* Using 5\./);
  await expect(page.locator('#score span')).toHaveCount(5);
  expect(await violations(page, { fragment: false })).toEqual([]);
  await max.fill('8');
  await expect(page.locator('#max-error')).toBeEmpty();
  await expect(page.locator('#score span')).toHaveCount(8);
  await expect(page.locator('#values')).toContainText('"max": 8');
});

test('the rating is required, takes keys and clicks, submits and resets', async ({ page }) => {
  const rating = page.getByRole('slider', { name: 'How was your stay?' });
  const send = page.getByRole('button', { name: 'Send' });
  await send.click();
  await expect(rating).toBeFocused();
  await expect(page.locator('#sent')).toBeEmpty();
  await rating.locator('span').nth(2).click();
  await page.keyboard.press('ArrowRight');
  await send.click();
  await expect(page.locator('#sent')).toHaveText('Sent {"score":"4"}');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(rating).toHaveAttribute('aria-valuenow', '0');
});

test('it fits a phone with an error showing, and axe finds nothing, in dark', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 375, height: 700 });
  await page.getByLabel('rating-symbol').fill('moon'.repeat(30));
  await expect(page.locator('#symbol-error')).toContainText('"heart"');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  expect(await violations(page, { fragment: false })).toEqual([]);
});
