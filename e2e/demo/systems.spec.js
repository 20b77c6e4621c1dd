import { expect, test, violations } from '../support/demo.js';

/** Where the dots that match a selector are drawn. */
const places = (page, selector) =>
  page.$$eval(`#field ${selector}`, (dots) => dots.map((dot) => dot.style.translate).join());

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/systems.html');
  await expect(page.locator('#moving')).toHaveText('2000');
});

test('it starts paused if motion is reduced, and axe finds nothing', async ({ page }) => {
  // Not every browser's driver can emulate the preference.
  const reduced = await page.evaluate(() => matchMedia('(prefers-reduced-motion: reduce)').matches);
  await expect(page.getByRole('switch', { name: 'Run' })).toBeChecked({ checked: !reduced });
  await page.getByLabel('Number of dots').selectOption('500');
  await expect(page.locator('#moving')).toHaveText('500');
  expect(await violations(page, { fragment: false })).toEqual([]);
});

test('a click freezes the dots nearby, and the others go on', async ({ page }) => {
  await page.getByRole('switch', { name: 'Run' }).uncheck();
  await page.click('#field');
  const frozen = await page.locator('#field [has~=frozen]').count();
  expect(frozen).toBeGreaterThan(0);
  expect(frozen).toBeLessThan(500);
  await expect(page.locator('#frozen')).toHaveText(String(frozen));

  const [still, free] = [await places(page, '[has~=frozen]'), await places(page, ':not([has~=frozen])')];
  await page.getByRole('switch', { name: 'Run' }).check();
  await expect.poll(() => places(page, ':not([has~=frozen])')).not.toBe(free);
  expect(await places(page, '[has~=frozen]')).toBe(still);
});

test('the meter counts frames, and none while every dot is frozen', async ({ page }) => {
  await page.getByLabel('Number of dots').selectOption('500');
  await page.getByRole('switch', { name: 'Run' }).check();
  await expect(page.locator('#meter')).not.toHaveText('0');
  await page.getByRole('button', { name: 'Freeze all' }).press('Enter');
  await expect(page.locator('#meter')).toHaveText('0');
  await page.getByRole('button', { name: 'Thaw all' }).press('Enter');
  await expect(page.locator('#meter')).not.toHaveText('0');
});
