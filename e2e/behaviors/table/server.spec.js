// The recipes of the guide to tables from a server, as they are printed there.

import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/shared-tab.js';
import { IMPORTS, open, rows, shownAfter, table } from './tables.js';

const guide = readFileSync(new URL('../../../docs/guide/server-tables.md', import.meta.url), 'utf8');
const sampleUnder = (heading, language) =>
  guide.slice(guide.indexOf(heading)).match(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's'))[1];

/** One row that says what was asked for. */
const bodyFor = (text, total = 1250) =>
  `<tbody data-total="${total}"><tr><td>${text}</td><td>1</td></tr></tbody>`;
const TABLE = sampleUnder('# Tables', 'html').replace(/<tbody.*<\/tbody>/s, bodyFor('first'));
const inFrame = (html) => `<turbo-frame id="orders-frame">${html}</turbo-frame>`;

const RECIPES = {
  fetch: { html: TABLE },
  htmx: {
    library: 'htmx2',
    html: TABLE.replace('<table', sampleUnder('## With htmx', 'html').replace('></table>', '')),
  },
  'Turbo Frames': {
    library: 'turbo',
    html: inFrame(TABLE),
    wrap: (body) => inFrame(`<table>${body}</table>`),
  },
};

for (const [name, { html, library = [], wrap = (body) => body }] of Object.entries(RECIPES)) {
  test(`with ${name}, the table waits for its rows, takes only the latest, and keeps them if a request fails`, async ({
    app,
    page,
  }) => {
    const requests = [];
    app.serve('/orders', (request, response) => {
      const params = new URL(request.url, app.origin).searchParams;
      const send = (status, body) => response.writeHead(status, { 'content-type': 'text/html' }).end(body);
      const text = ['order', 'query', 'page', 'pageSize'].map((key) => params.get(key)).join('|');
      requests.push({
        reply: (total) => send(200, wrap(bodyFor(text, total))),
        fail: () => send(500, 'Sorry'),
      });
    });
    const request = async (count) => {
      await expect.poll(() => requests.length).toBe(count);
      return requests[count - 1];
    };
    const script = `<script type="module">${sampleUnder(`## With ${name}`, 'js')}</script>`;
    await open(app, html + script, { imports: [...IMPORTS, library].flat() });
    const [cell, status, orders] = ['td:first-child', 'hasa-pager [role=status]', '#orders'].map((each) =>
      page.locator(each),
    );
    await expect(status).toHaveText('1–25 of 1,250');

    await page.getByRole('button', { name: 'Next' }).click();
    await expect(orders).toHaveAttribute('aria-busy', 'true');
    (await request(1)).reply();
    await expect(cell).toHaveText('||2|25');
    await expect(orders).not.toHaveAttribute('aria-busy');
    await expect(page.getByRole('button', { name: 'Next' })).toBeFocused();

    await page.getByLabel('Sort by Total').click();
    (await request(2)).fail();
    await expect(orders).not.toHaveAttribute('aria-busy');
    await expect(status).toHaveText('26–50 of 1,250');
    await expect(page.locator('[aria-sort]')).toHaveCount(0);
    await expect(cell).toHaveText('||2|25');

    await page.getByLabel('Sort by Total').click();
    const late = await request(3);
    await page.getByRole('searchbox').press('z');
    (await request(4)).reply(3);
    await expect(cell).toHaveText('total|z|1|25');
    await expect(status).toHaveText('1–3 of 3');
    late.reply();
    await page.keyboard.press('o');
    const last = await request(5);
    await expect(cell).toHaveText('total|z|1|25');
    last.reply();
    await expect(cell).toHaveText('total|zo|1|25');
    await expect(orders).not.toHaveAttribute('aria-busy');
  });
}

test('one event has the whole state, and a manual table hides no row', async ({ app }) => {
  const manual = 'sortable-manual filterable-manual pageable-manual pageable-size="2" pageable-total="9"';
  await open(app, table(undefined, manual, 'sortable filterable pageable'));
  const log = await app.logOf(() => {
    t.addEventListener('table:change', ({ detail }) => log.push(decodeURIComponent(detail.params)));
    dataTable(t).setState({ order: 'city desc', query: 'x', filters: { people: '>5' }, page: 3 });
    filterable.filter('x');
    pageable.goTo(99);
    pageable.pageSize = Infinity;
  });
  expect(log).toEqual([
    'order=City+descending&query=x&page=3&pageSize=2&filters[People]=>5',
    'order=City+descending&query=x&page=5&pageSize=2&filters[People]=>5',
    'order=City+descending&query=x&page=1&pageSize=all&filters[People]=>5',
  ]);
  expect(await shownAfter(app)).toBe('Oslo,Bern,Tromsø,Lyon');
});

test('with no total, a full page has one after it', async ({ app }) => {
  await open(app, table(rows('a', 'b'), 'pageable-manual pageable-size="2"', 'pageable'));
  const counts = await app.run((last) => {
    const before = pageable.pageCount;
    pageable.next();
    body.innerHTML = last;
    return [before, pageable.pageCount, $('hasa-pager [role=status]').textContent];
  }, rows('c'));
  expect(counts).toEqual([2, 2, '3–3 of 3']);
});
