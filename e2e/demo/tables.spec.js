import { expect, test, violations } from '../support/demo.js';

const column = (page, table, index) => page.locator(`${table} tbody tr:not([hidden]) > :nth-child(${index})`);
const sortBy = (page, table, index) => page.locator(`${table} thead button`).nth(index).click();

test.beforeEach(async ({ page }) => {
  await page.goto('/tables.html');
  await page.waitForFunction(() => document.querySelector('#cities tbody').rows.length === 10_000);
  // With fewer rows, each later step is quick.
  await page.evaluate(() => {
    const body = document.querySelector('#cities tbody');
    body.replaceChildren(...[...body.rows].filter((row) => /São|Norway/.test(row.textContent)));
  });
});

test('every column of numbers and dates has the same order in every language', async ({ page, warnings }) => {
  const orders = {
    1: 'SE JP BR CI AT EG',
    2: 'EG AT SE CI JP BR',
    3: 'CI AT SE BR JP EG',
    4: 'AT SE EG JP CI BR',
    5: 'EG CI AT SE BR JP',
  };
  const languages = await page
    .locator('#language option')
    .evaluateAll((all) => all.map(({ value }) => value));
  for (const [index, codes] of Object.entries(orders)) {
    await sortBy(page, '#formats', Number(index));
    for (const lang of languages) {
      await page.locator('#language').selectOption(lang);
      const names = await page.evaluate(
        ([locale, all]) => all.map((code) => new Intl.DisplayNames(locale, { type: 'region' }).of(code)),
        [lang, codes.split(' ')],
      );
      await expect(column(page, '#formats', 1)).toHaveText(names);
    }
  }
  await expect(page.locator('#formats input')).toHaveAttribute('aria-label', 'بحث');
  // German writes the year in two digits, so the cells alone cannot tell it from the day.
  expect(warnings.splice(0)).toEqual([expect.stringContaining('ambiguous-column')]);
});

test('versions sort, and a detail follows its row', async ({ page, warnings }) => {
  await sortBy(page, '#kinds', 1);
  await expect(column(page, '#kinds', 2)).toContainText(['2.9.3', '2.9.14', '2.10.0-rc.1', '10.0.1', 'n/a']);
  await sortBy(page, '#shapes', 1);
  await expect(column(page, '#shapes', 1)).toHaveText([
    'Fruit',
    'Açaí',
    'Quinces',
    /pears/,
    'Apples',
    '35 kg',
    'Spices',
    'Saffron',
    'Cumin',
  ]);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('joined-rows')]);
});

test('the cities filter as the hint says', async ({ page }) => {
  await page.locator('#city-search').fill('sao paulo');
  await page.locator('[aria-label="Filter Population"]').fill('>5m');
  await expect(column(page, '#cities', 1)).toHaveText(['São Paulo']);
  await page.locator('[aria-label="Filter Latitude"]').fill('-10..10');
  await expect(column(page, '#cities', 1)).toHaveCount(0);
});

for (const [colorScheme, lang] of [
  ['light', 'en-US'],
  ['dark', 'ar-EG'],
]) {
  test(`it fits a phone, and axe finds nothing, in ${colorScheme} and ${lang}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 700 });
    await page.locator('#language').selectOption(lang);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    expect(await violations(page, { fragment: false })).toEqual([]);
  });
}
