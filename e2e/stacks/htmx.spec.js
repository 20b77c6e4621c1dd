import { expect, test } from '../support/test.js';
import { boot, CITIES, expectTable, sortByPeople, tableOf, takeConnects } from './table.js';

for (const htmx of ['htmx2', 'htmx4']) {
  test(`${htmx}: swapped rows fall into place, and swapped hosts come and go`, async ({ app, page }) => {
    app.serve('/row', '<tr><td>Rome</td><td>2,318,895</td></tr>');
    app.serve('/next', '<p id="new" has="a"></p>');
    const body = `${tableOf()}<p id="old" has="a"></p>
      <button hx-get="/row" hx-target="tbody" hx-swap="beforeend">More</button>
      <button hx-get="/next" hx-target="#old" hx-swap="outerHTML">Swap</button>`;
    await app.open(body, { head: boot(htmx) });
    await sortByPeople(page);
    await page.getByText('More').click();
    await expectTable(page, ['Oslo', 'Rome', 'Lima', 'Cairo']);
    await page.getByText('Swap').click();
    await expect(page.locator('#new')).toBeAttached();
    expect((await takeConnects(app)).sort()).toEqual([
      'a#new connected',
      'a#old connected',
      'a#old disconnected',
    ]);
  });

  test(`${htmx}: a table that history brings back works, with no doubles`, async ({ app, page }) => {
    const link = '<a hx-get="/other" hx-target="body" hx-push-url="true" href="/other">Away</a>';
    app.serve('/other', '<h1>Other</h1>');
    await app.open(tableOf(CITIES) + link, { head: boot(htmx) });
    await page.getByText('Away').click();
    await expect(page.getByRole('heading')).toHaveText('Other');
    await app.run(() => history.back());
    await expectTable(page, ['Lima', 'Oslo', 'Cairo']);
    await sortByPeople(page);
    await page.getByRole('searchbox').pressSequentially('o');
    await expectTable(page, ['Oslo', 'Cairo']);
  });
}

test('a table that is swapped in mid-search takes over, unless it has other columns', async ({
  app,
  page,
}) => {
  await app.open(`<main>${tableOf()}</main>`, { head: boot('htmx2') });
  const swap = async (html) => {
    app.serve('/table', html);
    await app.run(async () => (await import('htmx2')).default.ajax('get', '/table', 'main'));
  };
  await sortByPeople(page);
  await page.getByRole('searchbox').pressSequentially('o');
  await swap(tableOf([...CITIES, ['Rome', '2,318,895']]));
  await expectTable(page, ['Oslo', 'Rome', 'Cairo']);
  await expect(page.getByRole('searchbox')).toBeFocused();
  await swap(tableOf().replace('City', 'Port'));
  await expectTable(page, ['Lima', 'Oslo', 'Cairo']);
});
