import { expect, test, testInOwnTab, violations } from '../../support/shared-tab.js';
import { open, rows, shownAfter, table } from './tables.js';

const ALL = 'sortable filterable pageable';
const numbered = (count, cells = (number) => number) =>
  rows(...Array.from({ length: count }, (_, at) => `${cells(at + 1)}`));
const paged = (body = numbered(20), attributes = '') => table(body, `pageable-size="2" ${attributes}`, ALL);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const status = (page) => page.locator('hasa-pager [role=status]');
const places = (page) =>
  page
    .locator('hasa-pager nav > *')
    .allTextContents()
    .then((texts) => texts.join(' '));

test('the pager turns pages, tells the count, and keeps the focus at either end', async ({ app, page }) => {
  await open(app, `<main><h1>Cities</h1>${paged()}</main>`);
  expect(await shownAfter(app)).toBe('1,2');
  expect(await places(page)).toBe('Previous 1 2 3 4 5 … 10 Next');
  await button(page, 'Page 5').click();
  await expect(button(page, 'Page 5')).toBeFocused();
  await expect(button(page, 'Page 5')).toHaveAttribute('aria-current', 'page');
  expect(await places(page)).toBe('Previous 1 … 4 5 6 … 10 Next');
  await expect(status(page)).toHaveText('9–10 of 20');
  expect(await violations(page)).toEqual([]);

  await button(page, 'Next').focus();
  for (let count = 0; count < 7; count++) await page.keyboard.press('Enter');
  expect(await shownAfter(app)).toBe('19,20');
  await expect(button(page, 'Next')).toBeFocused();
  await expect(button(page, 'Next')).toBeDisabled();
  await button(page, 'Page 10').focus();
  await app.run(() =>
    $$('tbody tr')
      .slice(4)
      .forEach((row) => row.remove()),
  );
  await expect(button(page, 'Page 2')).toBeFocused();
  expect(await shownAfter(app)).toBe('3,4');
});

test('a new size keeps the first row in view, and all is a size', async ({ app, page }) => {
  await open(app, paged(numbered(30), 'pageable-page="7"'));
  expect(await page.locator('option').allTextContents()).toEqual(['2', '10', '25', '50', '100', 'All']);
  await page.getByLabel('Per page').selectOption('10');
  await expect(status(page)).toHaveText('11–20 of 30');
  await page.getByLabel('Per page').selectOption('All');
  await expect(status(page)).toHaveText('1–30 of 30');
  await expect(page.locator('tbody tr:visible')).toHaveCount(30);
});

test('a new order or filter goes to page one, and a live change keeps the page', async ({ app, page }) => {
  await open(app, paged(undefined, 'pageable-page="3"'));
  expect(await shownAfter(app, () => body.rows[0].remove())).toBe('6,7');
  expect(
    await shownAfter(app, async () => {
      const html = body.innerHTML;
      body.replaceChildren();
      await settle();
      body.innerHTML = html;
    }),
  ).toBe('6,7');
  await page.getByLabel('Sort by City').dblclick();
  expect(await shownAfter(app)).toBe('20,19');
  await button(page, 'Next').click();
  await page.getByRole('searchbox').fill('2');
  expect(await shownAfter(app)).toBe('20,12');
  await page.getByRole('searchbox').fill('none');
  await expect(status(page)).toHaveText('Nothing to show');
});

test('details go with their row, headings with their group, and a total is on every page', async ({
  app,
}) => {
  const heading = (text) => `<tr><th colspan="3">${text}</tr>`;
  const pinned = (text) => `<tr data-pinned><td>${text}</tr>`;
  const body = `${heading('A')}${rows('a')}<tr><td colspan="3">more</tr>${rows('b', 'c')}${pinned('sum')}
    ${heading('B')}${rows('d', 'e')}${pinned('all')}`;
  await open(app, paged(body));
  expect(await shownAfter(app)).toBe('A,a,more,b,all');
  expect(await shownAfter(app, () => pageable.next())).toBe('A,c,sum,B,d,all');
  expect(await shownAfter(app, () => pageable.next())).toBe('B,e,all');
});

test('after a click the rows of other pages follow, and a form is sent in the whole order', async ({
  app,
  page,
}) => {
  const expected = Array.from({ length: 3000 }, (_, at) => String(at + 1));
  const shuffled = (number) => ((number * 7) % 3000) + 1;
  const cells = (number) => `${shuffled(number)}|<input type="hidden" name="id" value="${shuffled(number)}">`;
  await open(app, `<form>${paged(numbered(3000, cells))}</form>`);
  await page.getByLabel('Sort by City').click();
  expect(await shownAfter(app)).toBe('1,2');
  await expect.poll(() => app.run(() => new FormData($('form')).getAll('id'))).toEqual(expected);

  await app.run(() => {
    t.addEventListener('sortable:change', () => {
      window.inOrder = dataTable(t).rows.map((row) => row.cells[0].textContent);
      $('form').requestSubmit();
    });
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      window.sent = new FormData($('form')).getAll('id');
    });
  });
  await page.getByLabel('Sort by City').click();
  expect(await app.run(() => [sent, inOrder])).toEqual([expected.toReversed(), expected.toReversed()]);
  await page.getByLabel('Sort by City').click();
  expect(await app.run(() => [sent[0], $$('[data-source-index]').length])).toEqual(['8', 0]);
});

test('after a key the page is right at once, and the hidden rows then say why they are hidden', async ({
  app,
  page,
}) => {
  await open(app, paged(numbered(3000, (number) => `${number}|`)));
  await app.run(() =>
    t.addEventListener('filterable:change', () => {
      window.seen = [
        $$('tbody > :not([hidden])').map((row) => row.textContent),
        dataTable(t).matchingRows.length,
      ];
    }),
  );
  const reasons = () => app.run(() => ['paged', 'filtered'].map((why) => $$(`[hidden=${why}]`).length));
  await page.getByRole('searchbox').press('9');
  expect(await app.run(() => seen)).toEqual([['9', '19'], 813]);
  await expect.poll(reasons).toEqual([811, 2187]);
  await page.getByRole('searchbox').press('Backspace');
  await expect.poll(reasons).toEqual([2998, 0]);
});

test('a column is read while the pointer is on its header, and an edit after that still counts', async ({
  app,
  page,
}) => {
  await open(app, paged(numbered(3000, (number) => `${number}|`)));
  await app.run(async () => {
    const { defineColumnType } = await import('hasa/behaviors');
    window.parsed = 0;
    defineColumnType('counted', (text) => (parsed++, -text));
    t.rows[0].cells[0].dataset.sortType = 'counted';
  });
  await page.getByLabel('Sort by City').hover();
  await expect.poll(() => app.run(() => parsed)).toBe(3000);
  await app.run(() => void (body.rows[7].cells[0].textContent = '5000'));
  await page.getByLabel('Sort by City').click();
  expect(await shownAfter(app)).toBe('5000,3000');
  expect(await app.run(() => parsed)).toBe(3001);
});

testInOwnTab('print shows every match', async ({ app, page, browserName }) => {
  await open(app, paged(undefined, 'filterable-query="2"'));
  expect(await shownAfter(app, () => dispatchEvent(new Event('beforeprint')))).toBe('2,12,20');
  expect(await shownAfter(app, () => dispatchEvent(new Event('afterprint')))).toBe('2,12');
  // Firefox's driver cannot emulate print.
  if (browserName === 'firefox') return;
  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => shownAfter(app)).toBe('2,12,20');
  await expect(page.locator('hasa-pager')).toBeHidden();
});

test('an invalid field brings its page up, even through a filter, but not while someone types', async ({
  app,
  page,
}) => {
  const field = (number) =>
    `${number}|<input aria-label="Field ${number}" required value="${[7, 15].includes(number) ? '' : 'x'}">`;
  await open(app, `<form>${paged(numbered(20, field))}<button>Save</button></form>`);
  await app.run(() => $('form').addEventListener('input', () => $('form').checkValidity()));
  await page.getByLabel('Field 1', { exact: true }).press('y');
  expect(await shownAfter(app)).toBe('1,2');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Field 7')).toBeFocused();
  await page.keyboard.type('x');
  await page.getByRole('searchbox').fill('20');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Field 15')).toBeFocused();
  expect(await shownAfter(app)).toBe('15,16');
});

test('the target of a link or of the address brings its page up', async ({ app, page }) => {
  const html = paged(numbered(20, (number) => `<b id="r${number}">${number}</b>`));
  await open(app, `<a href="#r9">Nine</a>${html}`);
  for (let count = 0; count < 2; count++) {
    await button(page, 'Page 1').click();
    await page.getByText('Nine').click();
    expect(await shownAfter(app)).toBe('9,10');
  }
  await app.run(() => (location.hash = 'r15'));
  await expect.poll(() => shownAfter(app)).toBe('15,16');
  expect(await shownAfter(app, (fresh) => (document.body.innerHTML = fresh), html)).toBe('15,16');
});

test('a list is paged, and an ordered one counts on', async ({ app, page }) => {
  const items = ['a', 'b', 'c', 'd', 'e'].map((letter) => `<li style="display: flex">${letter}`).join('');
  await open(
    app,
    `<ol id="list" has="pageable" pageable-size="2" pageable-sizes="" start="10">${items}</ol>`,
  );
  await button(page, 'Next').click();
  await expect(page.locator('li:visible')).toHaveText(['c', 'd']);
  await expect(page.locator('select')).toBeHidden();
  expect(await app.run(() => list.start)).toBe(12);
  await app.run(() => list.removeAttribute('has'));
  await expect(page.locator('li:visible')).toHaveCount(5);
  expect(await app.run(() => list.start)).toBe(10);
});

test('script and markup set the page, and bad values are errors', async ({ app }) => {
  await open(app, paged().replace('<th>City', '<th><button does="pageable#next">More</button>City'));
  const log = await app.logOf(() => {
    t.addEventListener('pageable:change', ({ detail }) => log.push(JSON.stringify(detail)));
    pageable.page = 99;
    pageable.next();
    pageable.page = 0;
    $('[does]').click();
  });
  expect(log).toEqual([10, 1, 2].map((page) => `{"page":${page},"pageSize":2,"pageCount":10}`));
  expect(await shownAfter(app, () => host.setAttribute('pageable-page', '4'))).toBe('7,8');
  expect(
    await app.run(() => [thrown(() => (pageable.page = 1.5)), thrown(() => (pageable.pageSize = 0))]),
  ).toEqual(Array(2).fill(expect.stringContaining('invalid-page')));
  await app.run(() => host.setAttribute('pageable-size', 'many'));
  expect(await app.takeErrors()).toMatchObject([{ code: 'invalid-prop' }]);
  expect(await app.run(() => pageable.pageSize)).toBe(25);
});

test('every label can be translated', async ({ app, page }) => {
  const labels = `pageable-label="Seiten" pageable-previous-label="Zurück" pageable-next-label="Weiter"
    pageable-page-label="Seite {page}" pageable-size-label="Zeilen" pageable-all-label="Alle"
    pageable-count-label="{page}/{pages}: {count} {constructor}" pageable-empty-label="Leer"`;
  await open(app, paged(numbered(1200), labels), { lang: 'de' });
  const pager = page.getByRole('navigation', { name: 'Seiten' });
  await expect(status(page)).toHaveText('1/600: 1.200 {constructor}');
  for (const name of ['Zurück', 'Seite 600', 'Weiter']) await expect(button(pager, name)).toBeVisible();
  await page.getByLabel('Zeilen').selectOption('Alle');
  await app.run(() => body.replaceChildren());
  await expect(status(page)).toHaveText('Leer');
});

test('rows stay striped by the documented selector', async ({ app }) => {
  const head = '<style>tbody > tr:nth-child(odd of :not([hidden])) { color: red }</style>';
  await open(app, paged(undefined, 'filterable-query="2"'), { head });
  const colors = await app.run(() => dataTable(t).pageRows.map((row) => getComputedStyle(row).color));
  expect(colors).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 0)']);
});
