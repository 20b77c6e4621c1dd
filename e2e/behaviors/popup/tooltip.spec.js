import { screenReader } from '../../support/screen-reader.js';
import { expect, test } from '../../support/test.js';
import {
  BOOTSTRAP,
  expectAccessible,
  expectPlaced,
  expectRestored,
  focused,
  open,
  press,
} from './support.js';

const PAGE = `<p style="margin: 100px"><button id="save" has="tooltip" title="Saves a draft">Save</button>
  <button id="trash" has="tooltip" title="Delete"><svg aria-hidden="true" width="16" height="16"></svg></button></p>`;

const tip = (page) => page.getByRole('tooltip');

test('it shows after a pause of the pointer, can be hovered, and goes with the pointer', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await open(app, PAGE);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.hover('#save');
  await page.clock.runFor(299);
  await expect(tip(page)).toBeHidden();
  await page.clock.runFor(1);
  await expect(tip(page)).toHaveText('Saves a draft');
  await expect(page.locator('#save')).toHaveAttribute('title', '');
  await tip(page).hover();
  await page.clock.runFor(5000);
  await expect(tip(page)).toBeVisible();
  await page.mouse.move(600, 400);
  await page.clock.runFor(150);
  await expect(tip(page)).toHaveCount(0);
});

test('it follows the focus, one at a time, and Escape dismisses it', async ({ app, page }) => {
  await open(app, PAGE);
  await page.keyboard.press('Tab');
  await expectPlaced(tip(page), page.locator('#save'), 'above, centered');
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await expect(tip(page)).toHaveText(['Delete']);
  expect(await press(app, page, 'Escape')).toEqual(['trash']);
  await expect(tip(page)).toHaveCount(0);
  await page.keyboard.press('Shift+Tab');
  await expectRestored(app, PAGE);
});

test('a click hides it, and the focus that the click gives does not show it', async ({ app, page }) => {
  await open(app, PAGE);
  await page.hover('#save');
  await expect(tip(page)).toBeVisible();
  await page.click('#save');
  expect([await focused(app), await tip(page).count()]).toEqual(['save', 0]);
});

test('a screen reader hears the title once: as a description, or as the name of an icon', async ({
  app,
  page,
}) => {
  await open(
    app,
    `${PAGE}<span has="tooltip" title="Paid"><svg aria-hidden="true" width="9" height="9"></svg></span>`,
  );
  const reader = await screenReader(app);
  await press(app, page, 'Tab', 'Tab', 'Tab');
  expect(await reader.heard()).toEqual(['button, Save, Saves a draft', 'button, Delete', 'image, Paid']);
  await expectAccessible(page);
});

test("a field keeps its label and the author's description", async ({ app, page }) => {
  await open(
    app,
    '<label>IBAN <input has="tooltip" title="22 characters" aria-describedby="hint"></label><p id="hint">On your card.',
  );
  await page.keyboard.press('Tab');
  await expect(page.getByRole('textbox', { name: 'IBAN' })).toHaveAccessibleDescription(
    'On your card. 22 characters',
  );
  await page.keyboard.press('Escape');
  await expect(page.locator('input')).toHaveAttribute('aria-describedby', 'hint');
});

test('it follows a new title, as text, and goes with the title or the host', async ({ app, page }) => {
  await open(app, PAGE);
  await page.focus('#trash');
  await app.run(() => void (trash.title = '<b>Gone</b>'));
  await expect(tip(page)).toHaveText('<b>Gone</b>');
  await expect(page.locator('#trash')).toHaveAccessibleName('<b>Gone</b>');
  await app.run(() => trash.removeAttribute('title'));
  await expect(tip(page)).toHaveCount(0);
  await page.focus('#save');
  await expect(tip(page)).toBeVisible();
  await app.run(() => save.remove());
  await expect(tip(page)).toHaveCount(0);
});

test('of nested hosts the inner one shows, and the outer one when the pointer is back', async ({
  app,
  page,
}) => {
  await open(
    app,
    `<div has="tooltip" title="Row" style="margin: 100px; padding: 20px"><button has="tooltip" title="Cell">Go</button></div>`,
  );
  await page.hover('button');
  await expect(tip(page)).toHaveText(['Cell']);
  await page.hover('div', { position: { x: 300, y: 10 } });
  await expect(tip(page)).toHaveText(['Row']);
  await page.mouse.move(0, 0);
  await page.focus('button');
  await expect(tip(page)).toHaveText(['Cell']);
});

test('a disabled button and a shape in an SVG have one', async ({ app, page }) => {
  await open(
    app,
    `<p style="margin: 100px"><button has="tooltip" title="Locked" disabled>Save</button>
      <svg width="60" height="60"><rect has="tooltip" title="42 orders" width="40" height="40" /></svg>`,
  );
  await page.hover('button');
  await expect(tip(page)).toHaveText(['Locked']);
  await page.hover('rect');
  await expect(tip(page)).toHaveText(['42 orders']);
  await expectPlaced(tip(page), page.locator('rect'), 'above, centered');
  await expectAccessible(page);
});

for (const tag of ['dialog', 'div']) {
  test(`in a ${tag} modal it can be hovered, and Escape leaves the modal open`, async ({ app, page }) => {
    await open(app, `<${tag} has="modal" open aria-label="Edit">${PAGE}</${tag}>`);
    await page.focus('#trash');
    await expectPlaced(tip(page), page.locator('#trash'), 'above, centered');
    await page.keyboard.press('Escape');
    await expect(tip(page)).toHaveCount(0);
    await expect(page.getByRole('dialog')).toBeVisible();
  });
}

test("a menu's icon button has one, and so can its items", async ({ app, page }) => {
  await open(
    app,
    `<div has="menu" style="margin: 100px"><button id="more" has="tooltip" title="More"><svg aria-hidden="true" width="9" height="9"></svg></button>
      <ul hidden><li><button has="tooltip" title="For good" tooltip-placement="right">Delete</button></ul></div>`,
  );
  await press(app, page, 'Tab', 'Enter');
  await expect(tip(page)).toHaveText(['For good']);
  await page.keyboard.press('Escape');
  await expect(tip(page)).toHaveCount(0);
  await expect(page.getByRole('menu')).toBeVisible();
});

test("Bootstrap's button group keeps its corners", async ({ app, page }) => {
  await open(
    app,
    '<div class="btn-group m-5"><button class="btn btn-dark">A</button><button class="btn btn-dark" has="tooltip" title="Last">B</button></div>',
    { head: BOOTSTRAP },
  );
  await press(app, page, 'Tab', 'Tab');
  await expectPlaced(tip(page), page.getByText('B', { exact: true }), 'above, centered');
  await expect(page.getByText('B', { exact: true })).toHaveCSS('border-top-right-radius', '6px');
});

test('an option cannot have one, and says so', async ({ app }) => {
  await open(app, '<select aria-label="Size"><option has="tooltip" title="Small">S</select>');
  expect(await app.takeErrors()).toMatchObject([{ code: 'invalid-host' }]);
  expect(await app.run(() => $('option').title)).toBe('Small');
});

test('does can show it on a click', async ({ app, page }) => {
  await open(
    app,
    '<button has="tooltip" title="Why" tooltip-delay="60000" does="click->tooltip#show">?</button>',
  );
  await page.click('button');
  await expect(tip(page)).toHaveText('Why');
});
