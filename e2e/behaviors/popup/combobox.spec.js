import { screenReader } from '../../support/screen-reader.js';
import { expect, test } from '../../support/shared-tab.js';
import { active, input, options, retype, start, visit } from './combobox-support.js';
import { BOOTSTRAP, clickOn, expectAccessible, expectPlaced, expectRestored, logged } from './support.js';

const combobox = (items, attributes = '') =>
  `<div has="combobox" ${attributes}><input name="city" aria-label="City"><ul hidden>${items}</ul></div>`;
const CITIES = `<li>Lima</li><li>São Paulo</li><li aria-disabled="true">Salem, OR</li><li hidden>Atlantis</li>
  <li data-value="Tromso">Tromsø <small>Norway</small></li>`;
const PAGE = `<form>${combobox(CITIES)}<button>Go</button></form>`;

test('typing narrows the list as filterable does, and a click fills the input', async ({ app, page }) => {
  await start(app, PAGE);
  await expectAccessible(page);
  await input(page).click();
  await expect(options(page)).toHaveCount(4);
  await expectPlaced(page.getByRole('listbox'), input(page), 'below, left edge');
  await expectAccessible(page);
  for (const [typed, found] of Object.entries({
    sa: ['São Paulo', 'Salem, OR'],
    'PAULO sao': ['São Paulo'],
    '.*': [],
    'norway tromso': ['Tromsø Norway'],
  })) {
    await retype(page, typed);
    await expect(page.locator('li:visible')).toHaveText(found);
  }
  await logged(app);
  await options(page).click();
  expect(await logged(app)).toEqual(['select Tromso', 'change city=Tromso', 'close']);
  await expect(input(page)).toBeFocused();
  await input(page).click();
  await expectRestored(app, PAGE);
});

test('the arrows go round the options, and Enter picks before it submits', async ({ app, page }) => {
  await start(app, PAGE);
  await input(page).focus();
  expect(await visit(app, page, 'ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'PageDown', 'Home')).toEqual([
    'Tromsø Norway',
    'São Paulo',
    'Tromsø Norway',
    'Lima',
    'Tromsø Norway',
    null,
  ]);
  await visit(app, page, 'ArrowDown', 'Enter');
  expect(await logged(app)).toEqual(['open', 'select Lima', 'change city=Lima', 'close']);
  await page.keyboard.press('Enter');
  expect(await logged(app)).toEqual(['submit city=Lima']);
});

test('any text is kept: by Enter, Escape, Tab and a click outside', async ({ app, page }) => {
  await start(app, PAGE);
  await input(page).pressSequentially('Li');
  await page.keyboard.press('Enter');
  expect(await logged(app)).toEqual(['open', 'close', 'change city=Li', 'submit city=Li']);
  const { keyboard, mouse } = page;
  for (const leave of [
    () => keyboard.press('Escape'),
    () => keyboard.press('Tab'),
    () => mouse.click(600, 400),
  ]) {
    await input(page).click();
    await expect(input(page)).toHaveAttribute('aria-expanded', 'true');
    await leave();
    await expect(input(page)).toHaveAttribute('aria-expanded', 'false');
    await expect(input(page)).toHaveValue('Li');
  }
});

test('a disabled option, and one whose event is canceled, fill nothing', async ({ app, page }) => {
  await start(app, PAGE);
  await input(page).click();
  await clickOn(page, '[aria-disabled]');
  await app.run(() => addEventListener('combobox:select', (event) => event.preventDefault()));
  await options(page).first().click();
  expect(await logged(app)).toEqual(['open', 'select Lima']);
});

test('a screen reader hears the count, in the words of the page, and each option', async ({ app, page }) => {
  const labels = 'combobox-count-label="{count} Treffer" combobox-empty-label="Nichts"';
  await start(app, combobox('<li id="a">Lima</li><li id="b">Linz</li><li id="c">Oslo</li>', labels));
  await input(page).focus();
  const reader = await screenReader(app);
  const heard = [];
  const hear = async () => (heard.push(...(await reader.heard())), heard.at(-1));
  await page.keyboard.insertText('li');
  await expect.poll(hear).toBe('polite: 2 Treffer');
  await page.keyboard.press('ArrowDown');
  expect((await reader.read()).slice(0, 4)).toEqual([
    'combobox, City, li, has popup listbox, expanded, active descendant Lima, autocomplete in list',
    'listbox, City, orientated vertically',
    'option, Lima, selected, position 1, set size 2',
    'option, Linz, not selected, position 2, set size 2',
  ]);
  await page.keyboard.insertText('x');
  await expect.poll(hear).toBe('polite: Nichts');
});

test('nested lists are groups, and an empty group goes', async ({ app, page }) => {
  await start(app, combobox('<li>Peru<ul><li>Lima<li>Cusco</ul><li><b>Chile</b><ul><li>Arica</ul>'));
  await input(page).click();
  await expect(page.getByRole('group', { name: 'Peru' }).getByRole('option')).toHaveText(['Lima', 'Cusco']);
  await expectAccessible(page);
  await page.keyboard.type('ari');
  await expect(page.getByRole('group')).toHaveAccessibleName('Chile');
});

test("Bootstrap's dropdown items work, and a link is followed", async ({ app, page }) => {
  await start(
    app,
    `<div has="combobox" class="dropdown m-5"><input class="form-control" type="search" aria-label="Go to">
      <ul class="dropdown-menu"><li><h6 class="dropdown-header">Pages</h6></li>
        <li><a class="dropdown-item" href="#orders">Orders</a></li><li><hr class="dropdown-divider"></li>
        <li><a class="dropdown-item" href="#">Lima</a></li></ul></div>`,
    { head: BOOTSTRAP },
  );
  await input(page).click();
  await expectPlaced(page.getByRole('listbox'), input(page), 'below, left edge');
  await expectAccessible(page);
  await visit(app, page, 'ArrowDown', 'Enter');
  await expect(page).toHaveURL(/#orders$/);
  await expect(input(page)).toHaveValue('');
  await input(page).pressSequentially('l');
  await expect(page.locator('a:visible')).toHaveText(['Lima']);
  await options(page).click();
  await expect(input(page)).toHaveValue('Lima');
  await expect(page).toHaveURL(/#orders$/);
});

test('a datalist gives the options, in place of the list of the browser', async ({ app, page }) => {
  const body = `<div has="combobox"><label>City <input list="all"></label>
    <datalist id="all"><option value="Lima"></option><option value="Oslo"></option></datalist></div>`;
  await start(app, body);
  await input(page).pressSequentially('o');
  await expectAccessible(page);
  await expect(input(page)).toHaveAccessibleName('City');
  await options(page).click();
  expect(await app.run(() => [$('input').value, $('input').list])).toEqual(['Oslo', null]);
  await expectRestored(app, body);
});

test('it filters under data-unstyled, and a repeated partial keeps its own list', async ({ app, page }) => {
  await start(app, `<div data-unstyled>${PAGE}${PAGE}</div>`);
  await input(page).first().click();
  await input(page).last().pressSequentially('lim');
  await expect(page.locator('li:visible')).toHaveText(['Lima']);
  await visit(app, page, 'ArrowDown', 'Tab');
  expect(await app.run(() => $$('input').map(({ value }) => value))).toEqual(['', 'Lima']);
});

test('in a modal, Escape closes the list first', async ({ app, page }) => {
  await start(app, `<dialog has="modal" open aria-label="Trip">${PAGE}</dialog>`);
  await input(page).click();
  await expectPlaced(page.getByRole('listbox'), input(page), 'below, left edge');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('it follows options that change while it is open', async ({ app, page }) => {
  await start(app, PAGE);
  await input(page).pressSequentially('li');
  await page.keyboard.press('ArrowDown');
  await app.run(() => $('ul').insertAdjacentHTML('afterbegin', '<li>Linz<li>Oslo'));
  await expect(options(page)).toHaveText(['Linz', 'Lima']);
  expect(await active(app)).toBe('Lima');
  await app.run(() => void ($('li').firstChild.data = 'Graz'));
  await expect(options(page)).toHaveText(['Lima']);
});

for (const swap of ['innerHTML', 'outerHTML']) {
  test(`in manual mode htmx brings the options, by ${swap}`, async ({ app, page }) => {
    app.serve('/cities', ({ url }, response) => {
      const items = url.endsWith('=nyc') ? '<li>New York</li><li>Newark</li>' : '';
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(swap === 'innerHTML' ? items : `<ul hidden>${items}</ul>`);
    });
    await start(
      app,
      `<div has="combobox" combobox-manual><input name="q" aria-label="City" hx-get="/cities"
        hx-trigger="input" hx-target="next ul" hx-swap="${swap}"><ul hidden></ul></div>`,
      { imports: ['htmx2'] },
    );
    await input(page).fill('nyc');
    await expect(options(page)).toHaveText(['New York', 'Newark']);
    await expect(page.getByRole('status')).toHaveText('Matches: 2');
    await visit(app, page, 'ArrowDown', 'Enter');
    await expect(page.locator('li')).toHaveCount(0);
    expect(await logged(app)).toEqual(['open', 'select New York', 'change q=New York', 'close']);
  });
}

test('in manual mode a list may come later, and stays closed once the user has left', async ({
  app,
  page,
}) => {
  await start(
    app,
    '<div has="combobox" combobox-manual><input aria-label="City"><output></output></div><button>Next</button>',
  );
  const answer = () => app.run(() => void ($('output').innerHTML = '<ul><li>Lima</ul>'));
  await input(page).fill('x');
  await answer();
  await expect(options(page)).toHaveText(['Lima']);
  await page.keyboard.press('Tab');
  await answer();
  await expect(page.locator('li')).toBeHidden();
});

test('of 10,000 options a run is drawn, and keys and scrolling reach the others', async ({ app, page }) => {
  await start(
    app,
    combobox(Array.from({ length: 10_000 }, (_, index) => `<li>Item ${index + 1}</li>`).join('')),
  );
  const drawn = () => app.run(() => $$('[role=option]').length);
  await input(page).focus();
  expect(await visit(app, page, 'ArrowUp', 'PageUp')).toEqual(['Item 10000', 'Item 9990']);
  await expect(page.locator('[aria-selected]')).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator('[aria-selected]')).toHaveAttribute('aria-posinset', '9990');
  await app.run(() => void ($('ul').scrollTop = 0));
  await expect.poll(drawn).toBe(200);
  await expect(page.locator('[aria-posinset="9901"]')).toBeInViewport();
  await page.keyboard.type('7');
  await expect(page.getByRole('status')).toHaveText('Matches: 3439');
  expect(await drawn()).toBe(100);
  await app.run(() => void ($('ul').scrollTop = 1e6));
  await expect.poll(drawn).toBe(200);
});

test('markup that is no combobox is reported, and left as it is', async ({ app, page }) => {
  await start(
    app,
    `<input has="combobox"><div has="combobox"><input></div>
    <div has="combobox"><select multiple><option>One</select></div>`,
  );
  const errors = await app.takeErrors();
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('on a <div> around it'),
    expect.stringContaining('needs a <select>, or an <input> and a <ul hidden>'),
    expect.stringContaining('cannot be multiple'),
  ]);
  await expect(page.getByRole('listbox')).toBeVisible();
});

test('options that the page writes on a pick are there at the next opening', async ({ app, page }) => {
  await start(app, PAGE);
  await app.run(() => $('input').addEventListener('change', () => ($('ul').innerHTML = '<li>Lima Norte')));
  await input(page).focus();
  await visit(app, page, 'ArrowDown', 'Enter', 'ArrowDown');
  await expect(options(page)).toHaveText(['Lima Norte']);
});

test('the list keeps its scroll when the page adds options', async ({ app, page }) => {
  await start(app, combobox(`<li class="disabled">Closed</li>${'<li>Lima</li>'.repeat(50)}`));
  await input(page).click();
  await app.run(() => {
    $('ul').scrollTop = 500;
    $('ul').insertAdjacentHTML('beforeend', '<li>Oslo</li><li role="presentation">51 of 400</li>');
  });
  await expect(options(page)).toHaveCount(52);
  await expect(page.getByText('51 of 400')).toBeVisible();
  expect(await app.run(() => $('ul').scrollTop)).toBe(500);
});
