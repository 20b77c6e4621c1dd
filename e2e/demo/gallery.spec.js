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
  expect(shown).toHaveLength(17);
  for (const markup of shown) expect(markup).toMatch(/^<.*has="/s);
  expect(shown.join()).not.toMatch(/role="(?!menuitemcheckbox)|aria-expanded|data-hasa/);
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
  await expect(page.locator('.stage output:not(:empty)')).toHaveText([
    'Pressed Archive.',
    'Would send email=a@example.com, plan=yearly',
    'Closed with “discard”.',
  ]);
});

test('the disclosure and the popups work', async ({ page }) => {
  await page.getByRole('button', { name: 'Can I send it back?' }).click();
  await expect(page.locator('.stage').getByText('Yes, for thirty days.')).toBeVisible();
  await page.getByRole('button', { name: 'Actions' }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(page.locator('.stage output:not(:empty)')).toHaveText('Pressed Rename.');
  await page.getByRole('button', { name: 'Save draft' }).hover();
  await expect(page.locator('[data-hasa-popup=tooltip]')).toHaveText('Only you can see a draft');
  await page.getByRole('combobox', { name: 'Destination' }).pressSequentially('sao');
  await page.keyboard.press('Enter');
  await expect(page.locator('[name=city]')).toHaveValue('São Paulo');
});

test('the forms send what shows', async ({ page }) => {
  await page.getByLabel('Customer').fill('Ada');
  await page.getByLabel('I am buying for a company').check();
  await page.getByLabel('VAT number').fill('DE1');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Add a guest' }).click();
  await page.keyboard.type('Bo');
  await page.keyboard.press('Enter');
  await expect(page.locator('.stage output:not(:empty)')).toHaveText([
    'Would send q=Ada',
    'Would send company=on, vat=DE1',
    'Would send guests[0]=, guests[1]=Bo',
  ]);
});

test('a copy is confirmed, and messages come and go', async ({ page }) => {
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('region', { name: 'Copy button' }).getByRole('status')).toHaveText('Copied');
  await page.getByRole('button', { name: 'Got it' }).click();
  await page.getByRole('button', { name: 'Save order' }).click();
  await expect(page.locator('.message:visible')).toHaveText([/Order saved/]);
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
