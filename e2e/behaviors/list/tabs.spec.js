import { expect, test } from '../../support/shared-tab.js';
import { focused, open, passedOn, press } from './support.js';

const TABS = `<div id="list" has="tabs" aria-label="Planets"><button>Mars</button><button disabled>Pluto</button><button>Venus</button></div>
  <p>Red</p><p>Far</p><p>Hot</p><footer>End</footer>`;

const shown = (app) =>
  app.run(() =>
    settle().then(() => texts($$('[role=tabpanel]').filter((panel) => panel.checkVisibility())).join()),
  );

test('the elements after the tabs are their panels, and one shows', async ({ page, app }) => {
  await open(app, `<form>${TABS}</form>`);
  await expect(page.getByRole('tabpanel', { name: 'Mars' })).toHaveText('Red');
  await page.getByRole('tab', { name: 'Venus' }).click();
  expect(await shown(app)).toBe('Hot');
  expect(
    await app.run(() => [of().selectedItem.ariaControlsElements[0].textContent, $('footer').outerHTML]),
  ).toEqual(['Hot', '<footer>End</footer>']);
  expect(await app.logOf(() => {})).toEqual(['Venus by user']);
});

test('focus goes to the selected tab, moves with the arrows, wraps, and goes on to the panel', async ({
  page,
  app,
}) => {
  await open(app, TABS);
  await page.keyboard.press('Tab');
  expect(await focused(app)).toBe('Mars');
  expect(await press(page, app, 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End')).toEqual([
    'Venus',
    'Mars',
    'Venus',
    'Mars',
    'Venus',
  ]);
  expect(await passedOn(page, app, 'ArrowDown')).toEqual(['ArrowDown']);
  expect(await focused(app)).toBe('Venus');
  await page.keyboard.press('Tab');
  expect(await focused(app)).toBe('Hot');
});

test("the author's options come before the preset's", async ({ page, app }) => {
  await open(
    app,
    TABS.replace('has="tabs"', 'has="tabs" selectable-wrap="false" aria-orientation="vertical"'),
  );
  expect(await press(page, app, 'Tab', 'ArrowRight', 'ArrowDown', 'ArrowDown')).toEqual([
    'Mars',
    'Mars',
    'Venus',
    'Venus',
  ]);
});

test('links and aria-controls name panels anywhere, whose ids and labels are kept', async ({ page, app }) => {
  await open(
    app,
    `<p id="b" hidden aria-label="Own">Second</p>
    <nav id="list" has="tabs"><a href="#%C3%A4">A</a><span id="tab" aria-controls="b" aria-selected="true">B</span></nav><div><p id="ä">First</p></div>`,
  );
  await expect(page.getByRole('tabpanel', { name: 'Own' })).toHaveText('Second');
  await page.getByRole('tab', { name: 'A' }).click();
  expect([await shown(app), await app.run(() => location.hash)]).toEqual(['First', '']);
});

test('tabs can share a panel', async ({ page, app }) => {
  await open(
    app,
    '<div id="list" has="tabs"><b aria-controls="p">A</b><b aria-controls="p">B</b></div><p id="p">Shared</p>',
  );
  await expect(page.getByRole('tabpanel', { name: 'A' })).toBeVisible();
  await page.getByText('B', { exact: true }).click();
  await expect(page.getByRole('tabpanel', { name: 'B' })).toBeVisible();
});

test('closing the focused tab moves selection and focus to its neighbour', async ({ page, app }) => {
  await open(app, TABS);
  await page.keyboard.press('Tab');
  await app.run(() => [$('button'), $('p')].forEach((each) => each.remove()));
  expect([await shown(app), await focused(app)]).toEqual(['Hot', 'Venus']);
});

test('script that selects a tab takes no focus from elsewhere', async ({ page, app }) => {
  await open(app, `<input id="field">${TABS}`);
  await page.getByText('Venus').click();
  await page.locator('#field').click();
  await app.run(() => of().selectFirst());
  expect([await shown(app), await focused(app)]).toEqual(['Red', 'field']);
});

test('a panel that is missing is reported, and is taken up when it comes', async ({ app }) => {
  await open(
    app,
    '<div id="list" has="tabs"><a href="#a">A</a><a href="#b">B</a></div><p id="a">First</p><div id="later"></div>',
  );
  expect((await app.takeErrors())[0].message).toContain('names the panel "b", but no element has that id');
  await app.run(() => ($('#later').innerHTML = '<p id="b">Second</p>'));
  expect(await shown(app)).toBe('First');
  expect(await app.run(() => $('#b').role)).toBe('tabpanel');
});

test('tabs and panels can be slotted', async ({ page, app }) => {
  await open(
    app,
    `<div><template shadowrootmode="open"><div has="tabs"><slot name="tab"></slot></div><slot></slot></template>
    <button slot="tab">A</button><p>First</p><button slot="tab">B</button><p>Second</p></div>`,
  );
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  expect([await shown(app), await focused(app)]).toEqual(['Second', 'B']);
});

test('tabs in a panel are a widget of their own', async ({ page, app }) => {
  await open(
    app,
    '<div id="list" has="tabs"><b>A</b><b>B</b></div><div><div has="tabs"><b>X</b><b>Y</b></div><p>x</p><p>y</p></div><p>b</p>',
  );
  expect(await press(page, app, 'Tab', 'Tab', 'Tab', 'ArrowRight')).toEqual(['A', 'A', 'A', 'A']);
  await expect(page.getByRole('tabpanel', { name: 'Y' })).toHaveText('y');
});
