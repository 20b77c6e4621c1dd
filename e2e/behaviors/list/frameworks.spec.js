import { bootstrap, govuk, tailwind } from '../../support/frameworks.js';
import { expect, test, testInOwnTab, violations } from '../../support/shared-tab.js';
import { BOOTSTRAP_LIST, BOOTSTRAP_TABS, BUTTON_TABS, GOVUK_TABS } from './markup.js';
import { carousel, list, open, shownPanels } from './support.js';

/** Whether two elements, given the same text, are painted differently. */
async function lookDifferent(page, selector) {
  const pair = page.locator(selector);
  await pair.evaluateAll((elements) => {
    document.activeElement.blur();
    for (const { lastChild } of elements) lastChild.textContent = 'Same';
    // Whole pixels, or the same look would be painted in two ways.
    for (const element of elements)
      element.style.cssText = 'position:fixed;left:0;top:300px;width:90px;visibility:hidden';
  });
  const shots = [];
  for (const element of [pair.nth(0), pair.nth(1)]) {
    await element.evaluate(({ style }) => style.removeProperty('visibility'));
    shots.push(await element.screenshot({ animations: 'disabled' }));
    await element.evaluate(({ style }) => style.setProperty('visibility', 'hidden'));
  }
  return !shots[0].equals(shots[1]);
}

test("Bootstrap's tabs and list group work with its CSS alone", async ({ page, app }) => {
  await open(app, BOOTSTRAP_TABS + BOOTSTRAP_LIST.replace('id="list"', ''), { head: bootstrap(app) });
  await page.getByRole('tab', { name: 'Two' }).click();
  await page.getByRole('option', { name: 'Three' }).click();
  await expect(page.getByText('Panel Two')).toHaveCSS('opacity', '1');
  await expect(page.locator('.active')).toHaveText(['Two', 'Panel Two', 'Three']);
  await expect(page.getByRole('option', { selected: true })).toHaveCSS(
    'background-color',
    'rgb(13, 110, 253)',
  );
  expect(await shownPanels(app)).toBe('Panel Two');
  expect(await violations(page)).toEqual([]);
});

test("a panel that the page's CSS keeps hidden is warned of @development", async ({ page, app }) => {
  await open(app, BOOTSTRAP_TABS.replace('tabs-selected-panel-class="active show"', ''), {
    head: bootstrap(app),
  });
  await page.getByRole('tab', { name: 'Two' }).click();
  await expect
    .poll(() => app.run(() => warnings))
    .toEqual([expect.stringContaining('tabs-selected-panel-class')]);
});

test("a link to a text reaches into a panel that Bootstrap's CSS hides", async ({ page, app }) => {
  await open(app, `<a href="#:~:text=Panel%20Three">Go</a>${BOOTSTRAP_TABS}`, { head: bootstrap(app) });
  await page.getByText('Go').click();
  await expect(page.locator('.active')).toHaveText(['Three', 'Panel Three']);
});

test("GOV.UK's tabs get the class on their list item", async ({ page, app }) => {
  await open(app, GOVUK_TABS, { head: govuk(app) });
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('li.govuk-tabs__list-item--selected')).toHaveText(['Two']);
  await expect(page.locator('.govuk-tabs__panel--hidden')).toHaveText(['Panel One', 'Panel Three']);
  expect(await shownPanels(app)).toBe('Panel Two');
  expect(await violations(page)).toEqual([]);
});

test('under Tailwind, utilities win and the selected tab, option and dot still show', async ({
  page,
  app,
}) => {
  const body = `${BUTTON_TABS.replaceAll('<button', '<button class="p-1"')}
    ${list('has="listbox" class="max-h-20" selectable-required')}${carousel()}`;
  await open(app, body, { head: await tailwind(app, body) });
  await expect(page.getByRole('tab').first()).toHaveCSS('padding', '4px');
  await expect(page.getByRole('listbox')).toHaveCSS('max-height', '80px');
  for (const selector of ['[role=tab]', '[role=option]', '[data-hasa-control=dot]']) {
    expect(await lookDifferent(page, selector), selector).toBe(true);
  }
});

testInOwnTab(
  "in forced colors, the selection shows under a framework's classes",
  async ({ page, app, browserName }) => {
    test.skip(browserName === 'firefox', "Firefox's driver cannot force colors.");
    await page.emulateMedia({ forcedColors: 'active' });
    const pills = BOOTSTRAP_TABS.replace('nav-tabs', 'nav-pills');
    await open(app, pills + BOOTSTRAP_LIST + carousel(), { head: bootstrap(app) });
    await expect(page.getByRole('tab', { selected: true })).toHaveCSS('text-decoration-line', 'underline');
    expect(await lookDifferent(page, '[role=option]')).toBe(true);
    expect(await lookDifferent(page, '[data-hasa-control=dot]')).toBe(true);
  },
);

test('under Bootstrap, dots show no numbers and a large image keeps its shape', async ({ page, app }) => {
  const image = `<img alt="A" width="1600" height="900" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 9'/>">`;
  await open(app, `<div has="carousel" style="width:320px"><div has="slides">${image}${image}</div></div>`, {
    head: bootstrap(app),
  });
  expect(await page.getByRole('img').first().boundingBox()).toMatchObject({ width: 320, height: 180 });
  expect(await page.locator('[data-hasa-control=dots]').innerText()).toBe('');
});
