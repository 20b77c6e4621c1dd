import { expect, test } from '../../support/shared-tab.js';
import { focused, list, open } from './support.js';

async function shiftClick(page, text) {
  await page.keyboard.down('Shift');
  await page.getByText(text).click();
  await page.keyboard.up('Shift');
}

test('a click anywhere in an item selects it, as the user', async ({ page, app }) => {
  await open(app, list('has="selectable"', ['A', '<li><b>Bold</b></li>', '<li disabled>Off</li>']));
  await page.getByText('Bold').click();
  await page.getByText('Bold').click();
  await page.getByText('Off').click({ force: true });
  expect(await app.logOf(() => {})).toEqual(['Bold by user']);
  expect(await focused(app)).toBe('list');
});

test('in a multiple selection a click toggles, and with Shift it selects a range that can shrink', async ({
  page,
  app,
}) => {
  await open(app, list('has="listbox" selectable-multiple'));
  await page.getByText('Apple').click();
  await page.getByText('Cherry').click();
  await shiftClick(page, 'Elderberry');
  await shiftClick(page, 'Date');
  await page.getByText('Apple').click();
  const log = await app.logOf(() => {});
  expect(log.map((entry) => entry.replace(' by user', ''))).toEqual([
    'Apple',
    'Apple,Cherry',
    'Apple,Cherry,Date,Elderberry',
    'Apple,Cherry,Date',
    'Cherry,Date',
  ]);
});

test('a click on a label in an item toggles it once', async ({ page, app }) => {
  await open(
    app,
    list('has="selectable" selectable-multiple', [
      '<li><label><input type="checkbox"><span>Text</span></label></li>',
    ]),
  );
  await page.getByText('Text').click();
  expect(await app.logOf(() => {})).toEqual(['Text by user']);
});

test('a disabled list ignores the user, and not script', async ({ page, app }) => {
  await open(app, list('has="listbox" aria-disabled="true"'));
  await page.getByText('Cherry').click({ force: true });
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('d');
  expect(await app.logOf(() => of().select(1))).toEqual(['Banana']);
});

test("the author's own buttons step through a list", async ({ page, app }) => {
  const buttons = ['first', 'previous', 'next', 'last'].map(
    (to) => `<button commandfor="list" command="--select-${to}">${to}</button>`,
  );
  await open(app, buttons.join('') + list('has="selectable"'));
  for (const name of ['last', 'previous', 'first', 'next']) await page.getByRole('button', { name }).click();
  expect(await app.logOf(() => {})).toEqual([
    'Elderberry by user',
    'Date by user',
    'Apple by user',
    'Banana by user',
  ]);
});
