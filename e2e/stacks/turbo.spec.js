import { expect, test } from '../support/test.js';
import { boot, CITIES, expectTable, sortByPeople, tableOf, takeConnects } from './table.js';

test('a visit and the back button disconnect and connect, and the cached table works', async ({
  app,
  page,
}) => {
  const head = boot('turbo');
  app.serve('/other', `${app.head({ head })}<body><h1 id="other" has="a">Other</h1>`);
  await app.open(`${tableOf()}<a id="link" has="a" href="/other">Away</a>`, { head });
  await sortByPeople(page);
  await page.getByText('Away').click();
  await expect(page.getByRole('heading')).toHaveText('Other');
  expect(await takeConnects(app)).toEqual(['a#link connected', 'a#link disconnected', 'a#other connected']);

  await app.run(() => history.back());
  await page.getByRole('button', { name: 'City' }).click();
  expect(await takeConnects(app)).toEqual(['a#other disconnected', 'a#link connected']);
  await expectTable(page, ['Cairo', 'Lima', 'Oslo']);
});

test('a morph in mid-search keeps instances, the order, the filter and the focus', async ({ app, page }) => {
  const head = `<meta name="turbo-refresh-method" content="morph">${boot('turbo')}`;
  const body = (cities) => `${tableOf(cities)}<p id="p" has="a"></p>`;
  await app.open(body(CITIES), { head });
  await sortByPeople(page);
  await page.getByRole('searchbox').pressSequentially('o');
  app.serve(
    new URL(page.url()).pathname,
    `${app.head({ head })}<body>${body([...CITIES, ['Rome', '2,318,895']])}`,
  );
  await app.run(async () => (await import('turbo')).visit(location.href, { action: 'replace' }));
  await expectTable(page, ['Oslo', 'Rome', 'Cairo']);
  await page.keyboard.type('m');
  await expect(page.getByRole('searchbox')).toHaveValue('om');
  await expectTable(page, ['Rome']);
  expect(await takeConnects(app)).toEqual(['a#p connected']);
});
