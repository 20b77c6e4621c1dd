import { bootstrap } from '../../support/frameworks.js';
import { expect, test } from '../../support/shared-tab.js';
import { errorCodes, expectAccessible, formData, LOAD_ANEW, morph, open } from './support.js';

const KIND = `<select name="kind" aria-label="Kind"><option>person<option>company<option>public body<option>body</select>`;
const part = (field, attributes, content) =>
  `<div has="conditional" conditional-field="${field}" ${attributes}>${content}</div>`;
const VAT = part(
  'kind',
  'conditional-value="company" class="d-flex"',
  '<input name="vat" aria-label="VAT" required>',
);
const shown = (app) =>
  app.run(() => settle().then(() => $$('[has~=conditional]').map((host) => host.checkVisibility())));

test('hidden fields neither validate nor submit, and keep what was typed', async ({ app, page }) => {
  await open(app, `<form>${KIND}${VAT}</form>`, { head: bootstrap(app) });
  await app.run(() => addEventListener('conditional:toggle', ({ detail }) => log.push(detail.shown)));
  const isValid = () => app.run(() => $('form').checkValidity());
  expect([await shown(app), await isValid()]).toEqual([[false], true]);
  await page.getByLabel('Kind').press('ArrowDown');
  expect([await shown(app), await isValid()]).toEqual([[true], false]);
  await page.getByLabel('VAT').fill('DE1');
  await expectAccessible(page);
  await page.getByLabel('Kind').press('ArrowUp');
  expect(await formData(app)).toEqual(['kind=person']);
  await page.keyboard.press('ArrowDown');
  expect(await formData(app)).toEqual(['kind=company', 'vat=DE1']);
  expect(await app.run(() => take())).toEqual([true, false, true]);
});

test('values are a list, one value with spaces, or JSON, and can be turned round', async ({ app, page }) => {
  const values = [
    '"company body"',
    '"company,body"',
    '"public body"',
    `'["person","public body"]'`,
    '"body" conditional-not',
  ];
  await open(
    app,
    `<form>${KIND}${values.map((each) => part('kind', `conditional-value=${each}`, 'Text')).join('')}</form>`,
  );
  await page.getByLabel('Kind').selectOption('body');
  expect(await shown(app)).toEqual([true, true, false, false, false]);
  await page.getByLabel('Kind').selectOption('public body');
  expect(await shown(app)).toEqual([false, false, true, true, true]);
});

test("it follows Rails' checkbox, a list of boxes, a multiple select, text and a custom field", async ({
  app,
  page,
}) => {
  await open(
    app,
    `<form><input type="hidden" name="user[gift]" value="0"><input type="checkbox" name="user[gift]" value="1">
      <input type="checkbox" name="tags[]" value="a"><input type="checkbox" name="tags[]" value="b">
      <select multiple name="many"><option>x<option>y</select><input name="note">
      <ul has="listbox" name="size" aria-label="Size"><li data-value="s">Small<li data-value="l">Large</ul>
      ${part('user[gift]', '', 1)}${part('tags[]', 'conditional-value="b"', 2)}${part('many', 'conditional-value="y"', 3)}
      ${part('note', '', 4)}${part('size', 'conditional-value="l"', 5)}</form>`,
    { also: ['hasa/define/listbox'] },
  );
  await page.locator('[value=a]').check();
  expect(await shown(app)).toEqual([false, false, false, false, false]);
  await page.locator('[value="1"]').check();
  await page.locator('[value=b]').check();
  await page.locator('[multiple]').selectOption(['x', 'y']);
  await page.locator('[name=note]').pressSequentially('n');
  await page.getByText('Large').click();
  expect(await shown(app)).toEqual([true, true, true, true, true]);
});

test('a part beside its own radio hides when another is chosen', async ({ app, page }) => {
  const choice = (value) =>
    `<div><input type="radio" name="by" value="${value}">${part('by', `conditional-value="${value} both"`, value)}</div>`;
  await open(
    app,
    `<form>${choice('mail')}${choice('phone')}<input type="radio" name="by" value="both"></form>`,
  );
  await page.locator('[value=mail]').check();
  await page.keyboard.press('ArrowDown');
  expect(await shown(app)).toEqual([false, true]);
  await page.keyboard.press('ArrowDown');
  expect(await shown(app)).toEqual([true, true]);
});

test('in repeated partials, each follows its own field', async ({ app, page }) => {
  const partial = `<section>${KIND}${VAT}</section>`;
  await open(app, `<form>${partial}${partial}</form><form>${partial}</form>${partial}`);
  await page.getByLabel('Kind').nth(1).selectOption('company');
  await page.getByLabel('Kind').nth(3).selectOption('company');
  expect(await shown(app)).toEqual([false, true, false, true]);
});

test('it follows a field that joins its form from outside, also once that is replaced', async ({
  app,
  page,
}) => {
  const outside = KIND.replace('name=', 'form="order" name=');
  await open(app, `<form id="order">${VAT}</form>${outside}`);
  await page.getByLabel('Kind').selectOption('company');
  expect(await shown(app)).toEqual([true]);
  await app.run((html) => ($('select').outerHTML = html), outside);
  expect(await shown(app)).toEqual([false]);
});

test('parts nest and chain, and a field that the author disabled stays so', async ({ app, page }) => {
  const inner = part('abroad', '', '<input name="country" value="PE"><input name="locked" disabled>');
  await open(
    app,
    `<form>${part('abroad', '', '<input name="duty" value="5">')}${KIND}
     ${part('kind', 'conditional-value="company"', `<input type="checkbox" name="abroad" checked>${inner}`)}</form>`,
  );
  expect(await formData(app)).toEqual(['kind=person']);
  await page.getByLabel('Kind').selectOption('company');
  expect(await formData(app)).toEqual(['duty=5', 'kind=company', 'abroad=on', 'country=PE']);
  await page.getByRole('checkbox').uncheck();
  await page.getByLabel('Kind').selectOption('person');
  await page.getByLabel('Kind').selectOption('company');
  expect(await formData(app)).toEqual(['kind=company']);
});

test('a field that is a part itself submits nothing while the part around it is hidden', async ({ app }) => {
  const inner = '<input name="to" hidden has="conditional" conditional-field="kind">';
  await open(app, `<form>${KIND}${part('kind', 'conditional-value="company"', inner)}</form>`);
  expect(await formData(app)).toEqual(['kind=person']);
});

test('it follows a reset, a morph and update(), and disables a field that comes later', async ({
  app,
  page,
}) => {
  const html = `<form>${KIND}${VAT}<button type="reset">Reset</button></form>`;
  await open(app, html);
  const changes = [
    () => page.getByText('Reset').click(),
    () => morph(app, html),
    () => app.run(() => (($('select').value = 'person'), $('[has]').behaviors.conditional.update())),
  ];
  for (const change of changes) {
    await page.getByLabel('Kind').selectOption('company');
    await expect(page.getByLabel('VAT')).toBeVisible();
    await change();
    await expect(page.getByLabel('VAT')).toBeHidden();
  }
  await app.run(() => $('[has]').insertAdjacentHTML('beforeend', '<input name="late">'));
  expect(await formData(app)).toEqual(['kind=person']);
});

test('a fieldset that the server hid and disabled shows and submits', async ({ app, page }) => {
  await open(
    app,
    `<form>${KIND}<fieldset hidden disabled has="conditional" conditional-field="kind" conditional-value="company">
     <legend><input name="in-legend"></legend><input name="vat"></fieldset></form>`,
  );
  expect(await formData(app)).toEqual(['kind=person']);
  await page.getByLabel('Kind').selectOption('company');
  expect([await shown(app), await formData(app)]).toEqual([[true], ['kind=company', 'in-legend=', 'vat=']]);
});

test('after a reload or Back, the part matches the field and can be filled in', async ({ app, page }) => {
  const head = `<script type="module">import 'hasa/global'; import 'hasa/define/conditional'</script>${LOAD_ANEW}`;
  app.serve('/form', `${app.head({ head })}<form>${KIND}${VAT}</form><a href="/away">Away</a>`);
  app.serve('/away', `${app.head()}<h1>Away</h1>`);
  await app.goto('/form');
  await expect(page.getByLabel('VAT')).toBeDisabled();
  await page.reload();
  await page.getByLabel('Kind').press('ArrowDown');
  await expect(page.getByLabel('VAT')).toBeEditable();
  await page.getByText('Away').click();
  await expect(page.getByRole('heading')).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel('Kind')).toHaveValue('company');
  await expect(page.getByLabel('VAT')).toBeVisible();
});

test('bad markup is reported once and hides nothing, until its field comes', async ({ app }) => {
  await open(
    app,
    `<form>${KIND}<div has="conditional">A</div>${part('a&quot;]', '', 'B')}${part('kind', 'conditional-value="[x"', 'C')}</form>`,
  );
  expect(await shown(app)).toEqual([true, true, true]);
  await app.run(() => $('form').insertAdjacentHTML('beforeend', `<input name='a"]'>`));
  expect(await shown(app)).toEqual([true, false, true]);
  expect(await errorCodes(app)).toEqual(['missing-field', 'missing-field', 'invalid-prop']);
});
