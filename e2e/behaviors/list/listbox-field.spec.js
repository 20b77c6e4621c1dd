import { expect, test, violations } from '../../support/shared-tab.js';
import { focused, open } from './support.js';

const OPTIONS = '<li value="s">Small</li><li data-value="m">Medium</li><li> Extra\n large </li>';
const form = (attributes, options = OPTIONS) => `<form onsubmit="log.push('sent'); return false"><fieldset>
  <label for="list">Size</label><ul id="list" has="listbox" ${attributes}>${options}</ul></fieldset>
  <button>Send</button><button type="reset">Reset</button></form>`;
const data = (app) => app.run(() => settle().then(() => [...new FormData($('form'))].join(' ')));

test("it submits the option's value, data-value or text, and the form hears the user's changes", async ({
  page,
  app,
}) => {
  await open(app, form('name="size"'));
  await app.run(() => {
    for (const type of ['input', 'change']) {
      $('form').addEventListener(type, () => log.push(`${type} ${new FormData($('form')).get('size')}`));
    }
  });
  expect(await data(app)).toBe('');
  await page.getByText('Small').click();
  await page.keyboard.press('ArrowDown');
  await app.run(() => of().selectLast());
  expect(await data(app)).toBe('size,Extra large');
  expect((await app.logOf(() => {})).filter((entry) => /^(input|change)/.test(entry))).toEqual([
    'input s',
    'change s',
    'input m',
    'change m',
  ]);
  expect(await violations(page)).toEqual([]);
});

test('a multiple one submits each selected option, and a reset goes back to the markup', async ({
  page,
  app,
}) => {
  await open(
    app,
    form('name="size" selectable-multiple', OPTIONS.replace('<li', '<li aria-selected="true"')),
  );
  await page.getByText('Medium').click();
  expect(await data(app)).toBe('size,s size,m');
  await page.getByText('Small').click();
  expect(await data(app)).toBe('size,m');
  await page.getByText('Reset').click();
  expect([await data(app), await app.run(() => texts(of().selectedItems))]).toEqual(['size,s', ['Small']]);
});

for (const kind of ['', 'selectable-multiple']) {
  test(`required holds the form back until there is a choice ${kind}`, async ({ page, app }) => {
    await open(app, form(`name="size" required ${kind}`));
    await expect(page.getByRole('listbox')).toHaveAttribute('aria-required', 'true');
    await page.getByText('Send').click();
    expect([await app.logOf(() => {}), await focused(app)]).toEqual([[], 'list']);
    await page.keyboard.press('Space');
    await app.run(() => $('form').requestSubmit());
    expect(await app.logOf(() => {})).toEqual(['Small by user', 'sent']);
  });
}

test('its label names it and gives it the focus', async ({ page, app }) => {
  await open(app, form('name="size"'));
  await page.getByText('Size').click();
  await expect(page.getByRole('listbox')).toBeFocused();
  expect(await app.run(() => texts($('#list').ariaLabelledByElements))).toEqual(['Size']);
  expect(await data(app)).toBe('');
});

test('a disabled fieldset takes it out of the form, the tab order and reach', async ({ page, app }) => {
  await open(app, form('name="size"'));
  await app.run(() => {
    of().selectFirst();
    $('fieldset').disabled = true;
  });
  await expect(page.getByRole('listbox')).toHaveAttribute('aria-disabled', 'true');
  await page.keyboard.press('Tab');
  expect([await data(app), await focused(app)]).toEqual(['', 'Send']);
  await page.getByText('Medium').click({ force: true });
  await app.run(() => void ($('fieldset').disabled = false));
  expect(await data(app)).toBe('size,s');
  await expect(page.getByRole('listbox')).not.toHaveAttribute('aria-disabled');
});

test("script sets its value, and the form follows the options' values", async ({ app }) => {
  await open(app, form('name="size"'));
  await app.run(() => void ($('#list').behaviors.listbox.value = 'm'));
  expect(await data(app)).toBe('size,m');
  await app.run(() => void (of().selectedItem.dataset.value = 'medium'));
  expect(await data(app)).toBe('size,medium');
  await app.run(() => of().selectedItem.remove());
  expect(await data(app)).toBe('');
});

test('with no name it adds nothing to the page, and warns of a name that comes late @development', async ({
  app,
}) => {
  await open(app, form(''));
  // On a slow machine, Hasa has warned that nothing is defined before the imports are done.
  await app.run(() => void warnings.splice(0));
  expect(await app.run(() => (of().selectFirst(), $$('select').length))).toBe(0);
  await app.logOf(() => $('#list').setAttribute('name', 'size'));
  expect(await app.run(() => warnings)).toEqual([expect.stringContaining('late-name')]);
});
