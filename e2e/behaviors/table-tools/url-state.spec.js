import { readFileSync } from 'node:fs';
import { expect, test, violations } from '../../support/test.js';
import { IMPORTS, orders, setState, shownNames } from './orders.js';

const addresses = JSON.parse(readFileSync(new URL('addresses.json', import.meta.url), 'utf8'));

const TABLE = orders('url-state sortable filterable pageable', 'pageable-size="3" sortable-order="Name"');

/** Serves a page that loads its own behaviors, so that a reload and a link work. */
function serve(app, body, { path = '/orders', imports = IMPORTS, head = '' } = {}) {
  const script = `<script type="module">${imports.map((name) => `import '${name}';`).join('')}</script>`;
  app.serve(path, `${app.head({ head: head + script })}<body>${body}`);
}

const search = (app) => app.run(() => settle().then(() => location.search));
const expectRows = (app, rows, table) => expect.poll(() => shownNames(app, table).catch(String)).toBe(rows);
const sortBy = (page, name) => page.getByRole('button', { name }).first().click();

test('addresses keep their meaning', async ({ app }) => {
  serve(app, TABLE);
  for (const { address, rows } of [...addresses.written, ...addresses.read]) {
    await app.goto(`/orders${address}`);
    expect.soft(await shownNames(app), address).toBe(rows);
    expect(await app.takeErrors(), address).toEqual([]);
  }
});

test('each state is written in the kept format, and the default state as nothing', async ({ app }) => {
  serve(app, TABLE);
  await app.goto('/orders');
  const defaults = { query: '', filters: {}, order: 'Name', page: 1, pageSize: 3 };
  for (const { address, state } of addresses.written) {
    await setState(app, state);
    expect.soft(await search(app)).toBe(address);
    await setState(app, defaults);
    expect.soft(await search(app)).toBe('');
  }
});

test('typing adds no entry, leaves the rest of the address alone, and survives a reload', async ({
  app,
  page,
}) => {
  serve(app, TABLE);
  await app.goto('/orders?tab=a%20b&ids[]=1&flag#top');
  const length = await app.run(() => (history.replaceState({ own: 1 }, ''), history.length));
  await page.getByRole('searchbox').pressSequentially('peru');
  await sortBy(page, 'Total');
  expect(await app.run(() => [location.search + location.hash, history.state, history.length])).toEqual([
    '?tab=a%20b&ids[]=1&flag&q=peru&sort=total#top',
    { own: 1 },
    length,
  ]);
  await page.reload();
  await expectRows(app, 'Gus,Ed,Ann');
  await expect(page.getByRole('searchbox')).toHaveValue('peru');
  expect(await violations(page)).toEqual([]);
});

test('Back within the page gives the view of that address', async ({ app, page }) => {
  serve(app, `${TABLE}<a href="#end">End</a>`);
  await app.goto('/orders?page=2');
  await page.getByRole('link').click();
  await setState(app, { query: 'chad', order: 'total descending' });
  await app.run(() => history.back());
  await expectRows(app, 'Di,Ed,Flo');
  expect(await search(app)).toBe('?page=2');
});

test('behaviors that load late still get their part', async ({ app }) => {
  serve(app, TABLE, { imports: ['hasa/global', 'hasa/define/url-state'] });
  await app.goto('/orders?q=peru&sort=total&page=2');
  for (const name of ['pageable', 'sortable', 'filterable']) {
    await app.run((entry) => import(entry).then(settle), `hasa/define/${name}`);
  }
  expect([await shownNames(app), await search(app)]).toEqual(['Cy', '?q=peru&sort=total&page=2']);
});

test("the parameters of a behavior that the table lacks are the server's", async ({ app, page }) => {
  serve(app, orders('sortable url-state'));
  await app.goto('/orders?page=2&q=x');
  await sortBy(page, 'Total');
  expect(await search(app)).toBe('?page=2&q=x&sort=total');
  await app.run(() => $('table').setAttribute('has', 'sortable'));
  expect(await search(app)).toBe('?page=2&q=x');
});

test('a parameter that the server wrote into the markup stays in the address', async ({ app }) => {
  serve(app, orders('sortable filterable url-state', 'sortable-order="total"'));
  await app.goto('/orders?sort=total');
  await setState(app, { query: 'peru' });
  expect(await search(app)).toBe('?q=peru&sort=total');
});

test('two tables share an address by their prefixes, and a clash is an error', async ({ app, page }) => {
  const table = (id, prefix) => orders('filterable url-state', `id="${id}" url-state-prefix="${prefix}"`);
  serve(app, table('a', '') + table('b', 'paid') + table('c', 'paid'));
  await app.goto('/orders?paid.q=fiji');
  await page.getByRole('searchbox').first().fill('chad');
  expect([await shownNames(app, '#a'), await shownNames(app, '#b')]).toEqual(['Bo,Flo', 'Di']);
  expect(await search(app)).toBe('?paid.q=fiji&q=chad');
  expect(await app.takeErrors()).toMatchObject([{ code: 'prefix-taken' }]);
});

test('a change that the browser refuses is sent again', async ({ app, page }) => {
  serve(app, TABLE);
  await app.goto('/orders');
  await app.run(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException('Too many calls', 'SecurityError');
    };
  });
  await sortBy(page, 'Total');
  await expect.poll(() => search(app)).toBe('?sort=total');
});

for (const [library, attributes] of [
  ['turbo', ''],
  ['htmx2', 'hx-boost="true"'],
]) {
  test(`under ${library}, Back gives the view and a link gives its own`, async ({ app, page }) => {
    const imports = [...IMPORTS, library];
    serve(app, `<main ${attributes}>${TABLE}<a href="/away">Away</a></main>`, { imports });
    serve(app, `<main ${attributes}><a href="/orders?q=fiji">Fiji</a></main>`, { path: '/away', imports });
    await app.goto('/orders');
    await app.run(() => void (window.isSamePage = true));
    await page.getByRole('searchbox').fill('peru');
    await sortBy(page, 'Total');
    await page.getByRole('link', { name: 'Away' }).click();
    await expect(page.getByRole('link', { name: 'Fiji' })).toBeVisible();
    expect(await app.run(() => location.pathname + location.search)).toBe('/away');

    await app.run(() => history.back());
    await expectRows(app, 'Gus,Ed,Ann');
    expect(await search(app)).toBe('?q=peru&sort=total');
    await app.run(() => history.forward());
    await page.getByRole('link', { name: 'Fiji' }).click();
    await expectRows(app, 'Di');
    expect([await search(app), await app.run(() => window.isSamePage)]).toEqual(['?q=fiji', true]);
  });
}

test('after a Turbo morph the new address decides, unless it says nothing of the table', async ({
  app,
  page,
}) => {
  serve(app, TABLE, {
    imports: [...IMPORTS, 'turbo'],
    head: '<meta name="turbo-refresh-method" content="morph">',
  });
  await app.goto('/orders');
  const visit = (address) =>
    app.run(async (to) => {
      const loaded = new Promise((resolve) => addEventListener('turbo:load', resolve));
      (await import('turbo')).visit(to, { action: 'replace' });
      await loaded;
    }, address);
  await sortBy(page, 'Total');
  await visit('/orders');
  expect([await shownNames(app), await search(app)]).toEqual(['Bo,Gus,Ed', '?sort=total']);
  await visit('/orders?q=chad');
  expect([await shownNames(app), await search(app)]).toEqual(['Bo,Flo', '?q=chad']);
});
