import { expect, test } from '../../support/shared-tab.js';
import { BOOTSTRAP_TABS, LINK_TABS } from './markup.js';
import { focused, open, shownPanels } from './support.js';

const DEEP = LINK_TABS.replace('Panel Three', 'Panel Three<p id="deep" style="margin-top:200vh">Needle</p>');
const withOption = (attribute, html = LINK_TABS) => html.replace('has="tabs"', `has="tabs" ${attribute}`);

/** Loads a page that defines tabs by itself, at an address with this ending. */
async function visit(app, body, ending) {
  app.serve('/tabs', `${app.head()}<body>${body}<script type="module">import 'hasa/define/tabs'</script>`);
  await app.goto(`/tabs${ending}`);
}

test('the address chooses the panel, at the start and with Back', async ({ page, app }) => {
  await visit(app, DEEP, '#deep');
  await expect(page.getByText('Needle')).toBeInViewport();
  expect(await shownPanels(app)).toBe('Panel Three');
  await app.run(() => void (location.hash = '#two'));
  await expect(page.getByText('Panel Two')).toBeVisible();
  await page.goBack();
  await expect(page.getByText('Needle')).toBeVisible();
});

test('a link into a hidden panel shows it, each time and through nested tabs', async ({ page, app }) => {
  const inner = '<div has="tabs"><b>X</b><b>Y</b></div><p>x</p><p>y<i id="deep">Needle</i></p>';
  await open(app, `<a href="#deep">Go</a>${LINK_TABS.replace('Panel Three', `Panel Three${inner}`)}`);
  for (let round = 0; round < 2; round++) {
    await page.getByText('Go').click();
    expect(await shownPanels(app)).toBe('Panel Three,y');
    await page.getByRole('tab', { name: 'One' }).click();
    expect(await shownPanels(app)).toBe('Panel One');
  }
});

test('the fragment is written only on request, with no new history and no jump', async ({ page, app }) => {
  const state = () => app.run(() => [location.hash, history.length, history.state, scrollY]);
  await open(app, `${LINK_TABS}<p style="height:300vh"></p>`);
  await app.run(() => history.replaceState('kept', ''));
  const [, length] = await state();
  await page.getByRole('tab', { name: 'Two' }).click();
  expect(await state()).toEqual(['', length, 'kept', 0]);
  await app.run(() => $('#list').setAttribute('tabs-write-fragment', ''));
  await page.keyboard.press('ArrowRight');
  expect(await state()).toEqual(['#three', length, 'kept', 0]);
});

test('manual tabs move with the arrows, and select with Enter or Space', async ({ page, app }) => {
  const spans = LINK_TABS.replaceAll(
    /<a href="#(\w+)">(\w+)<\/a>/g,
    '<span role="tab" aria-controls="$1">$2</span>',
  );
  for (const html of [LINK_TABS, BOOTSTRAP_TABS, spans]) {
    await open(app, withOption('selectable-manual', html));
    const seen = [];
    for (const key of ['Tab', 'ArrowRight', 'Enter', 'End', 'Space', 'Home', 'Tab', 'Shift+Tab']) {
      await page.keyboard.press(key);
      seen.push(`${await app.run(() => document.activeElement.textContent)}: ${await shownPanels(app)}`);
    }
    expect(seen).toEqual([
      'One: Panel One',
      'Two: Panel One',
      'Two: Panel Two',
      'Three: Panel Two',
      'Three: Panel Three',
      'One: Panel Three',
      'Panel Three: Panel Three',
      'Three: Panel Three',
    ]);
  }
});

test('a canceled change leaves the panel, the focus and the address as they were', async ({ page, app }) => {
  await open(app, `${withOption('tabs-write-fragment')}<a href="#three">Go</a>`);
  await app.run(() => addEventListener('selectable:before-change', (event) => event.preventDefault()));
  await page.getByRole('tab', { name: 'Two' }).click();
  await page.keyboard.press('ArrowRight');
  expect(await focused(app)).toBe('One');
  await page.getByText('Go').click();
  expect([await shownPanels(app), await app.run(() => location.hash)]).toEqual(['Panel One', '']);
});

test("the browser's find can look into hidden panels, and a match selects its tab", async ({ page, app }) => {
  await open(app, LINK_TABS);
  const footerTop = () => app.run(() => $('footer').offsetTop);
  const top = await footerTop();
  await page.keyboard.press('F3');
  expect(await app.run(() => $$('section').map(({ hidden }) => hidden))).toEqual([
    false,
    'until-found',
    'until-found',
  ]);
  expect(await footerTop()).toBe(top);
  // What the browser does at a match.
  await app.run(() => {
    $('#two').dispatchEvent(new Event('beforematch', { bubbles: true }));
    $('#two').removeAttribute('hidden');
  });
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Two');
  expect(await shownPanels(app)).toBe('Panel Two');
});

test('a link to a text shows the panel that has it', async ({ page, app }) => {
  await open(app, `<a href="#:~:text=Needle">Go</a>${DEEP}`);
  await page.getByText('Go').click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Three');
  await expect(page.getByText('Needle')).toBeInViewport();
});

const FORM = `<form>${LINK_TABS.replaceAll(/Panel (Two|Three)/g, '$&<input id="field-$1" required>')}<button>Send</button></form>`;

test('a form that is refused shows the panel of its first invalid field', async ({ page, app }) => {
  await open(app, FORM);
  await page.getByText('Send').click();
  await expect(page.locator('#field-Two')).toBeFocused();
  expect(await shownPanels(app)).toBe('Panel Two');
  await page.keyboard.type('x');
  await app.run(() => $('form').reportValidity());
  await expect(page.locator('#field-Three')).toBeFocused();
  expect(await shownPanels(app)).toBe('Panel Three');
});

test('a silent check changes no tab, unless the form is being submitted', async ({ page, app }) => {
  await open(app, FORM.replace('<form', '<form novalidate onsubmit="return this.checkValidity()"'));
  await app.run(() => $('form').checkValidity());
  expect(await shownPanels(app)).toBe('Panel One');
  await page.getByText('Send').click();
  expect(await shownPanels(app)).toBe('Panel Two');
});
