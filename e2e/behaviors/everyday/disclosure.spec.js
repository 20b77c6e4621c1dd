import { bootstrap } from '../../support/frameworks.js';
import { screenReader } from '../../support/screen-reader.js';
import { expect, test } from '../../support/shared-tab.js';
import { copyPage, errorCodes, expectAccessible, morph, open } from './support.js';

const SIMPLE = '<button has="disclosure">More</button><div id="panel" hidden>Details</div>';
const expanded = (app) => app.run(() => $$('[has~=disclosure]').map(({ ariaExpanded }) => ariaExpanded));

test('a click, Enter and Space toggle the next element, and submit no form', async ({ app, page }) => {
  await open(app, `<form onsubmit="log.push('submit'); return false">${SIMPLE}</form>`);
  await app.run(() => addEventListener('disclosure:toggle', ({ detail }) => log.push(detail.open)));
  const reader = await screenReader(app);
  await page.keyboard.press('Tab');
  await expect.poll(reader.heard).toEqual([expect.stringMatching(/^button, More,.* not expanded/)]);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Details')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Space');
  await expect(page.getByText('Details')).toBeHidden();
  await page.getByRole('button', { expanded: false }).click();
  expect(await expanded(app)).toEqual(['true']);
  expect(await app.run(() => take())).toEqual([true, false, true]);
});

test('repeated and nested accordion items need no id, and each keeps its own state', async ({
  app,
  page,
}) => {
  const item = (title, inner = '') =>
    `<h3><button has="disclosure">${title}</button></h3><div hidden style="display: grid">In ${title}${inner}</div>`;
  await open(app, item('One', item('Inner')) + item('Two'));
  await expect(page.getByText('In Two')).toBeHidden();
  await page.getByRole('button', { name: 'One' }).click();
  await page.getByRole('button', { name: 'Inner' }).click();
  expect(await expanded(app)).toEqual(['true', 'true', 'false']);
  await expect(page.getByText('In Inner').last()).toHaveCSS('display', 'grid');
  expect(await app.run(() => [$$('[id]').length, $('button').ariaControlsElements[0] === $('div')])).toEqual([
    0,
    true,
  ]);
  await expectAccessible(page);
});

test('several buttons share a panel, one inside hands the focus out, and any can leave', async ({
  app,
  page,
}) => {
  await open(
    app,
    `<button id="outer" has="disclosure" aria-controls="panel">Filters</button>
     <div id="panel" hidden>Details <button has="disclosure" aria-controls="panel">Done</button></div>`,
  );
  await page.getByText('Filters').click();
  expect(await expanded(app)).toEqual(['true', 'true']);
  await page.getByText('Done').click();
  expect(await expanded(app)).toEqual(['false', 'false']);
  await expect(page.getByText('Filters')).toBeFocused();
  await page.keyboard.press('Enter');
  await app.run(() => outer.remove());
  await expect(page.getByText('Done')).toBeVisible();
});

test('a button of several panels opens all that are closed', async ({ app, page }) => {
  await open(
    app,
    '<button has="disclosure" aria-controls="a b">All</button><p id="a">A</p><p id="b" hidden>B</p>',
  );
  expect(await expanded(app)).toEqual(['false']);
  await page.getByRole('button').click();
  await expect(page.locator('p:visible')).toHaveCount(2);
  await page.getByRole('button').click();
  await expect(page.locator('p:visible')).toHaveCount(0);
});

test("Bootstrap's collapse works by its classes, from a link", async ({ app, page }) => {
  const html = `<a class="btn collapsed" href="#more" has="disclosure" disclosure-open-class="show">More</a>
    <div class="collapse" id="more">Details</div>`;
  await open(app, html, { head: bootstrap(app) });
  await page.getByRole('button', { expanded: false }).click();
  await expect(page.getByText('Details')).toHaveClass('collapse show');
  await page.keyboard.press('Space');
  await expect(page.getByText('Details')).toBeHidden();
  expect(await app.run(() => [location.hash, more.hidden])).toEqual(['', false]);
});

test("a closed class leaves it to the page's CSS what shows", async ({ app, page }) => {
  await open(
    app,
    `<button has="disclosure" disclosure-closed-class="hidden">Menu</button><nav class="hidden wide">Links</nav>`,
    {
      head: '<style>body { container-type: inline-size } .hidden { display: none } @container (width > 600px) { .wide { display: block } }</style>',
    },
  );
  await expect(page.getByText('Links')).toBeVisible();
  await app.run(() => (document.body.style.width = '500px'));
  await expect(page.getByText('Links')).toBeHidden();
  await page.getByRole('button', { expanded: false }).click();
  await expect(page.getByText('Links')).toHaveClass('wide');
});

test('the browser can find text in nested closed panels, under Bootstrap too', async ({ app, page }) => {
  await open(
    app,
    `<button has="disclosure">Outer</button><div hidden class="card p-3">
       <button has="disclosure">Inner</button><div hidden class="card p-3">A hidden needle</div></div>
     ${SIMPLE}<a href="#:~:text=needle">Find</a>`,
    { head: bootstrap(app) },
  );
  const height = () => app.run(() => document.body.offsetHeight);
  const before = await height();
  await app.run(() => dispatchEvent(new Event('blur')));
  expect([await app.run(() => panel.hidden), await height()]).toEqual(['until-found', before]);
  await page.getByText('Find').click();
  await expect.poll(() => expanded(app)).toEqual(['true', 'true', 'false']);
  await expect(page.getByText('needle')).toHaveCSS('position', 'relative');
});

test('a link or an address that leads into a panel opens it', async ({ app, page }) => {
  const html = '<div><button has="disclosure">More</button><div hidden><p id="deep">Deep</p></div></div>';
  await open(app, `${html}<a href="#deep">Go</a>`);
  for (let time = 0; time < 2; time++) {
    await page.getByText('Go').click();
    await expect(page.getByText('Deep')).toBeVisible();
    await page.getByRole('button').click();
  }
  await copyPage(app);
  expect(await expanded(app), 'a copy keeps what the user chose').toEqual(['false']);
  await app.run((markup) => (document.body.innerHTML = markup), html);
  await expect(page.getByText('Deep')).toBeVisible();
});

test('a submit opens the panel of an invalid field, and a silent check does not', async ({ app, page }) => {
  await open(
    app,
    `<form><button has="disclosure">More</button><div hidden><input name="a" aria-label="A" required></div>
     <button>Save</button></form>`,
  );
  await app.logOf(() => void $('form').checkValidity());
  expect(await expanded(app)).toEqual(['false']);
  await page.getByText('Save').click();
  await expect(page.getByLabel('A')).toBeFocused();
  await app.run(() => new Promise(requestAnimationFrame));
  expect(await expanded(app)).toEqual(['true']);
});

test("the server's new mind wins, and a panel that is swapped is followed", async ({ app, page }) => {
  await open(app, `<div>${SIMPLE}</div>`);
  await morph(app, `<div>${SIMPLE.replace(' hidden', '')}</div>`);
  expect(await expanded(app)).toEqual(['true']);
  await app.logOf(() => (panel.outerHTML = '<div hidden>Fresh</div>'));
  expect(await expanded(app)).toEqual(['false']);
  await page.getByRole('button').click();
  await expect(page.getByText('Fresh')).toBeVisible();
});

test('a script and markup can call its methods', async ({ app, page }) => {
  await open(app, SIMPLE.replace('has=', 'does="keydown.esc@window->disclosure#hide" has='));
  await app.run(() => $('button').behaviors.disclosure.show());
  await expect(page.getByText('Details')).toBeVisible();
  await page.keyboard.press('Escape');
  expect(await app.run(() => $('button').behaviors.disclosure.open)).toBe(false);
});

test('bad markup is reported once, and a panel that comes later is taken up', async ({ app, page }) => {
  await open(
    app,
    `<p><button has="disclosure">Alone</button></p><button has="disclosure" aria-controls="late">Late</button>
     <div has="disclosure">No button</div><p>Text</p>`,
  );
  await page.getByText('No button').click();
  await expect(page.getByText('Text')).toBeVisible();
  await app.run(() => document.body.insertAdjacentHTML('beforeend', '<p id="late" hidden>Came</p>'));
  await page.getByText('Late').click();
  await expect(page.getByText('Came')).toBeVisible();
  expect(await errorCodes(app)).toEqual(['missing-panel', 'missing-panel', 'invalid-host']);
});
