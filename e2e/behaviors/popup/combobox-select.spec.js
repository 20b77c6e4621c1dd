import { readFileSync } from 'node:fs';
import { screenReader } from '../../support/screen-reader.js';
import { expect, test } from '../../support/shared-tab.js';
import { active, input, options, retype, start, visit } from './combobox-support.js';
import { BOOTSTRAP, expectAccessible, expectPlaced, expectRestored, logged } from './support.js';

const COUNTRIES = `<option value="">Choose…</option>
  <optgroup label="Asia"><option value="io">British Indian Ocean</option><option value="in">India</option></optgroup>
  <optgroup label="Europe"><option value="at">Austria</option><option value="fr" disabled>France</option></optgroup>
  <optgroup label="Closed" disabled><option value="aq">Antarctica</option></optgroup>`;
const form = (attributes = '', html = COUNTRIES) => `<form><label for="country">Country</label>
  <div has="combobox"><select id="country" name="country" ${attributes}>${html}</select></div>
  <button>Go</button><button type="reset">Reset</button></form>`;
const AUSTRIA = COUNTRIES.replace('"at"', '"at" selected');

const state = (app) => app.run(() => settle().then(() => [$('input').value, $('select').value]));

test('the select stays the field, and alone sends change', async ({ app, page }) => {
  await start(app, form());
  await expect(input(page)).toHaveAccessibleName('Country');
  await expect(input(page)).toHaveAttribute('placeholder', 'Choose…');
  await expectAccessible(page);
  await page.getByText('Country').click();
  await page.keyboard.type('india');
  await expect(page.getByRole('group', { name: 'Asia' }).getByRole('option')).toHaveCount(2);
  await expect(page.getByRole('group')).toHaveCount(1);
  await expectAccessible(page);
  await visit(app, page, 'Enter', 'Enter');
  expect(await logged(app)).toEqual(['open', 'select in', 'change country=in', 'close', 'submit country=in']);
  expect(await state(app)).toEqual(['India', 'in']);
  await expectRestored(app, form());
  expect(await app.run(() => $('select').value)).toBe('in');
});

test('it opens whole at the chosen option, and the keys skip what is disabled', async ({ app, page }) => {
  await start(app, form('', AUSTRIA));
  await page.keyboard.press('Tab');
  expect(await visit(app, page, 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter')).toEqual([
    'Austria',
    'Choose…',
    'Austria',
    null,
  ]);
  expect(await logged(app)).toEqual(['open', 'select at', 'close']);
  await input(page).click();
  await page.keyboard.type('ind');
  expect(await active(app)).toBe('India');
  await page.keyboard.press('Tab');
  expect(await state(app)).toEqual(['India', 'in']);
  await expect(page.getByText('Go')).toBeFocused();
});

test('text that is no option is dropped, a whole label is taken, and no text clears it', async ({
  app,
  page,
}) => {
  await start(app, form('', AUSTRIA));
  await input(page).focus();
  await retype(page, 'xyz');
  await expect(options(page)).toHaveText(['No matches']);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await retype(page, 'ind');
  await page.keyboard.press('Escape');
  expect([await state(app), await logged(app)]).toEqual([
    ['Austria', 'at'],
    ['open', 'close', 'open', 'close'],
  ]);
  for (const [typed, expected] of [
    ['ind', ['Austria', 'at']],
    ['INDIA', ['India', 'in']],
    ['', ['', '']],
  ]) {
    await input(page).focus();
    await retype(page, typed);
    await page.mouse.click(600, 500);
    expect(await state(app)).toEqual(expected);
  }
});

test('required stops the form at the input, until an option is picked', async ({ app, page }) => {
  await start(app, form('required'));
  await expect(input(page)).toHaveAttribute('aria-required', 'true');
  await page.getByText('Go').click();
  await expect(input(page)).toBeFocused();
  await expect.poll(() => app.run(() => $('input').validationMessage)).toMatch(/select/);
  await page.keyboard.press('ArrowDown');
  expect(await active(app)).toBe('British Indian Ocean');
  await visit(app, page, 'Enter', 'Enter');
  expect((await logged(app)).filter((each) => each.startsWith('submit'))).toEqual(['submit country=io']);
});

test('it follows a reset, a script, new options and disabled', async ({ app, page }) => {
  await start(app, form('', AUSTRIA));
  await app.run(() => {
    country.value = 'in';
    country.dispatchEvent(new Event('change'));
  });
  await expect(input(page)).toHaveValue('India');
  await page.getByText('Reset').click();
  await expect(input(page)).toHaveValue('Austria');
  await app.run(() => void (country.innerHTML = '<option>Peru<option>Chile'));
  await expect(input(page)).toHaveValue('Peru');
  await input(page).click();
  await expect(options(page)).toHaveText(['Peru', 'Chile']);
  await app.run(() => void (country.disabled = true));
  await expect(input(page)).toBeDisabled();
  await expect(page.getByRole('listbox')).toBeHidden();
});

test('a screen reader finds one field, and hears its groups and the count', async ({ app, page }) => {
  await start(app, form('required', AUSTRIA));
  const reader = await screenReader(app, 'div');
  expect((await reader.read()).filter((phrase) => phrase.startsWith('combobox'))).toEqual([
    expect.stringMatching(/^combobox, Country, Austria, .*not expanded.*required/),
  ]);
  await input(page).focus();
  await page.keyboard.insertText('india');
  await expect.poll(reader.heard).toContain('polite: Matches: 2');
  expect(await reader.read()).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^combobox, .*active descendant India/),
      'group, Asia',
      'option, India, selected, position 2, set size 2',
    ]),
  );
});

test("it takes Bootstrap's look from the select, inside a label", async ({ app, page }) => {
  await start(
    app,
    `<label class="m-5 w-50">Country <span has="combobox"><select class="form-select">${COUNTRIES}</select></span></label>`,
    { head: BOOTSTRAP },
  );
  await input(page).click();
  await expect(input(page)).toHaveClass('form-select');
  await expect(input(page)).toHaveAccessibleName('Country');
  await expectPlaced(page.getByRole('listbox'), input(page), 'below, left edge');
  await options(page).getByText('Austria').click();
  await app.run(() => $('select').classList.add('is-invalid'));
  await expect(input(page)).toHaveClass('form-select is-invalid');
  expect([await state(app), await logged(app)]).toEqual([
    ['Austria', 'at'],
    ['open', 'select at', 'change =at', 'close'],
  ]);
});

test("in manual mode the server's answers never change the value", async ({ app, page }) => {
  await start(
    app,
    form('required', '<option value="7" selected>Ada</option>').replace('has=', 'combobox-manual has='),
  );
  await app.run(() =>
    addEventListener('combobox:search', ({ detail: { query } }) => {
      country.innerHTML = query ? '<option value="1">Grace</option><option value="2">Alan</option>' : '';
    }),
  );
  await input(page).focus();
  await retype(page, 'x');
  await expect(options(page)).toHaveText(['Grace', 'Alan']);
  await retype(page, 'xy');
  await page.keyboard.press('Escape');
  expect(await state(app)).toEqual(['Ada', '7']);
  await retype(page, 'x');
  await visit(app, page, 'ArrowDown', 'Enter');
  expect(await state(app)).toEqual(['Alan', '2']);
  await retype(page, 'x');
  await page.keyboard.press('Escape');
  expect(await state(app)).toEqual(['Alan', '2']);
  await retype(page, '');
  await page.keyboard.press('Tab');
  expect([await state(app), await app.run(() => country.validity.valueMissing)]).toEqual([['', ''], true]);
  await app.run(() => void (country.innerHTML = '<option value="8">Joan<option value="9" selected>Mary'));
  expect(await state(app)).toEqual(['Mary', '9']);
});

test("the manual's example for htmx searches on the server, and submits an id", async ({ app, page }) => {
  const manual = readFileSync(new URL('../../../docs/reference/combobox.md', import.meta.url), 'utf8');
  const [, sample] = /```html\n([^`]*\/customers[^`]*)```/.exec(manual);
  app.serve('/customers', ({ url }, response) =>
    response.end(
      url.endsWith('q=gr') ? '<option value="1">Grace</option><option value="2">Greta</option>' : '',
    ),
  );
  await start(app, `<form>${sample}</form>`, { imports: ['htmx2'] });
  await input(page).fill('gr');
  await expect(options(page)).toHaveText(['Grace', 'Greta']);
  expect(await state(app)).toEqual(['gr', '7']);
  await visit(app, page, 'ArrowDown', 'Enter', 'Enter');
  expect((await logged(app)).at(-1)).toBe('submit customer=2');
});

test('a button beside it opens it with does, and it hides with its select', async ({ app, page }) => {
  await start(
    app,
    form().replace('</select>', '</select><button type="button" does="combobox#show">All</button>'),
  );
  await page.getByText('All').click();
  await expect(options(page)).toHaveCount(6);
  await app.run(() => void (country.style.display = 'none'));
  await expect(page.locator('input')).toBeHidden();
  await expect(page.getByRole('listbox')).toBeHidden();
});
