import { expect, test, violations } from '../support/demo.js';

test.beforeEach(({ page }) => page.goto('/gallery.html'));

test('a list gains behaviors one by one, and is plain again without them', async ({ page }) => {
  const list = page.locator('#cities');
  const toggle = (name) => page.getByRole('switch', { name }).click();
  const change = page.locator('#last-change');
  await list.getByText('Cairo').click();
  await page.keyboard.press('ArrowDown');
  await expect(change).toHaveText('Cairo, selected by you.');
  await toggle('arrow-keys');
  await list.press('ArrowDown');
  await expect(change).toHaveText('İzmir, selected by you.');
  await toggle('typeahead');
  await list.pressSequentially('lo');
  await expect(change).toHaveText('Łódź, selected by you.');
  for (const name of ['swipe', 'filterable', 'autoplay']) await toggle(name);
  await expect(change).toContainText('by script');
  await expect(page.locator('#tag')).toHaveText(
    '<ul has="selectable arrow-keys typeahead swipe filterable autoplay">',
  );

  for (const name of ['selectable', 'arrow-keys', 'typeahead', 'swipe', 'filterable', 'autoplay'])
    await toggle(name);
  expect(
    await list.evaluate((element) =>
      [element, ...element.children].flatMap((each) => each.getAttributeNames()),
    ),
  ).toEqual(['id', 'autoplay-interval', 'aria-label', 'tabindex']);
});

test('each widget is beside its markup, without what behaviors have added', async ({ page }) => {
  await expect(page.getByRole('tabpanel', { name: 'Mercury' })).toBeVisible();
  const shown = await page.locator('.stage + pre').allTextContents();
  expect(shown).toHaveLength(8);
  for (const markup of shown) expect(markup).toMatch(/^<.*has="/s);
  expect(shown.join()).not.toMatch(/role=|data-hasa/);
});

test('the controls work', async ({ page }) => {
  await page.getByRole('button', { name: 'Archive' }).press('Space');
  await page.getByLabel('Email').fill('a@example.com');
  await page.getByRole('button', { name: 'Yearly' }).click();
  await page.getByRole('button', { name: 'Edit address' }).click();
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('button', { name: 'Done' })).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Discard draft…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();
  await expect(page.locator('.stage output')).toHaveText([
    'Pressed Archive.',
    'Would send email=a@example.com, plan=yearly',
    'Closed with “discard”.',
  ]);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the gallery fits a phone, and axe finds nothing, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 700 });
    await page.getByRole('button', { name: 'Pause' }).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    expect(await violations(page, { fragment: false })).toEqual([]);
  });
}
