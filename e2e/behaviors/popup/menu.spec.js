import { screenReader } from '../../support/screen-reader.js';
import { expect, test, violations } from '../../support/shared-tab.js';
import { BOOTSTRAP, clickOn, expectAccessible, expectPlaced, expectRestored } from './support.js';
import { focused, logged, open, press } from './support.js';

const menu = (items, name = 'Actions') =>
  `<div has="menu"><button>${name}</button><ul hidden>${items}</ul></div>`;
const buttons = (...names) => names.map((name) => `<li><button>${name}</button></li>`).join('');

const ITEMS = `<li><a href="#edit">Edit</a></li>${buttons('Duplicate', 'Download PDF')}<li><hr></li>
  <li><button disabled>Merge</button></li><li hidden><button>Secret</button></li>
  <li><a href="#archive" aria-disabled="true">Archive</a></li>${buttons('Éxport')}`;
const PAGE = `<button>Before</button>${menu(ITEMS)}<button>After</button>`;

async function start(app, body, options) {
  await open(app, body, options);
  await app.run(() => {
    for (const name of ['open', 'close']) addEventListener(`menu:${name}`, () => log.push(name));
    addEventListener('menu:select', ({ detail: { item, checked } }) =>
      log.push(`${item.textContent || item.value} ${checked ?? ''}`.trim()),
    );
  });
}

const opener = (page, name = 'Actions') => page.getByRole('button', { name, exact: true });
const item = (page, name) => page.getByRole('menuitem', { name });

test('a click opens it, a click on an item acts and closes it, and nothing is left', async ({
  app,
  page,
}) => {
  await start(app, PAGE);
  await expectAccessible(page);
  await opener(page).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expect(opener(page)).toHaveAttribute('aria-expanded', 'true');
  await expectAccessible(page);
  await item(page, 'Duplicate').click();
  expect([await logged(app), await focused(app)]).toEqual([['open', 'Duplicate', 'close'], 'Actions']);
  await expect(page.getByRole('menu')).toBeHidden();
  await opener(page).click();
  await expectRestored(app, PAGE);
});

test('the arrows, Home and End go round the items that show', async ({ app, page }) => {
  await start(app, PAGE);
  await opener(page).focus();
  expect(await press(app, page, ...Array(6).fill('ArrowDown'))).toEqual([
    'Edit',
    'Duplicate',
    'Download PDF',
    'Archive',
    'Éxport',
    'Edit',
  ]);
  expect(await press(app, page, 'ArrowUp', 'Home', 'End', 'Escape', 'ArrowUp')).toEqual([
    'Éxport',
    'Edit',
    'Éxport',
    'Actions',
    'Éxport',
  ]);
});

test('typing goes to an item, by its first letter or its words', async ({ app, page }) => {
  await start(app, PAGE);
  await opener(page).click();
  expect(await press(app, page, 'd', 'd', 'd', 'Home', 'e', 'Home')).toEqual([
    'Duplicate',
    'Download PDF',
    'Duplicate',
    'Edit',
    'Éxport',
    'Edit',
  ]);
  await page.keyboard.type('download p');
  expect([await focused(app), await logged(app)]).toEqual(['Download PDF', ['open']]);
});

test('Enter and Space open it, and press a link or a button once', async ({ app, page }) => {
  await start(app, PAGE);
  await opener(page).focus();
  for (const key of ['Enter', 'Space']) {
    await app.run(() => history.replaceState(null, '', '#'));
    await opener(page).focus();
    await press(app, page, key, key);
    await expect(page).toHaveURL(/#edit$/);
    await opener(page).focus();
    await press(app, page, key, 'ArrowDown', key);
    expect(await logged(app)).toEqual(['open', 'Edit', 'close', 'open', 'Duplicate', 'close']);
  }
});

test('Tab, a click outside and a second click on the button close it', async ({ app, page }) => {
  await start(app, PAGE);
  for (const [key, next] of Object.entries({ Tab: 'After', 'Shift+Tab': 'Before' })) {
    await opener(page).click();
    expect(await press(app, page, key)).toEqual([next]);
  }
  await opener(page).click();
  await page.mouse.click(600, 400);
  await expect(opener(page)).toHaveAttribute('aria-expanded', 'false');
  await opener(page).click();
  await opener(page).click();
  expect(await logged(app)).toEqual(Array(4).fill(['open', 'close']).flat());
});

test('a disabled item, and one whose event is canceled, do nothing', async ({ app, page }) => {
  await start(app, PAGE);
  await opener(page).click();
  await clickOn(page, '[href="#archive"]');
  await page.keyboard.press('Enter');
  await app.run(() => addEventListener('menu:select', (event) => event.preventDefault()));
  await item(page, 'Edit').click();
  expect([await logged(app), await app.run(() => location.hash)]).toEqual([['open', 'Edit'], '']);
});

test('checkboxes toggle, and radio items exclude those of their group', async ({ app, page }) => {
  const radio = (name, checked = false) =>
    `<li><button role="menuitemradio" aria-checked="${checked}">${name}</button></li>`;
  await start(
    app,
    menu(`<li><button role="menuitemcheckbox">Wrap</button></li><li role="separator"></li>
      ${radio('Small', true)}${radio('Large')}<li><hr></li>${radio('Dark', true)}
      <li><label><input type="checkbox" value="Grid"> Grid</label></li>`),
  );
  await opener(page).click();
  await expectAccessible(page);
  await press(app, page, 'Space', 'ArrowDown', 'ArrowDown', 'Space', 'End', 'Space');
  expect(await logged(app)).toEqual(['open', 'Wrap true', 'Large true', 'Grid true']);
  expect(await app.run(() => $$('[aria-checked=true]').map((each) => each.textContent))).toEqual([
    'Wrap',
    'Large',
    'Dark',
  ]);
  await page.locator('label').click({ position: { x: 100, y: 10 } });
  await press(app, page, 'Home', 'Enter');
  expect(await logged(app)).toEqual(['Grid false', 'Wrap false', 'close']);
});

test('a screen reader hears the button, the menu and the place of each item', async ({ app, page }) => {
  await start(app, menu(buttons('Edit', 'Delete')).replace('<button', '<button id="actions"'));
  const reader = await screenReader(app);
  await opener(page).focus();
  await press(app, page, 'Enter', 'ArrowDown', 'Escape');
  expect(await reader.heard()).toEqual([
    'button, Actions, not expanded, has popup menu',
    'menuitem, Edit, position 1, set size 2',
    'menuitem, Delete, position 2, set size 2',
    'button, Actions, not expanded, has popup menu',
  ]);
  await page.keyboard.press('Enter');
  expect(await reader.read()).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^button, Actions.* expanded/),
      expect.stringMatching(/^menu, Actions/),
    ]),
  );
});

test("Bootstrap's dropdown works with its own CSS", async ({ app, page }) => {
  const body = `<div class="btn-group m-5" has="menu">
    <button type="button" class="btn btn-primary">Save</button>
    <button type="button" class="btn btn-primary dropdown-toggle dropdown-toggle-split" aria-expanded="false">
      <span class="visually-hidden">More</span></button>
    <ul class="dropdown-menu">
      <li><h6 class="dropdown-header">Save as</h6></li>
      <li><a class="dropdown-item" href="#draft">Draft</a></li>
      <li><a class="dropdown-item disabled">Template</a></li>
      <li><hr class="dropdown-divider"></li>
      <li><button class="dropdown-item" type="button">Copy</button></li>
    </ul></div>`;
  await start(app, body, { head: BOOTSTRAP });
  await opener(page, 'Save').click();
  await opener(page, 'More').click();
  await expectPlaced(page.getByRole('menu'), opener(page, 'More'), 'below, left edge');
  await expectAccessible(page);
  expect(await press(app, page, 'ArrowDown', 'Enter', 'ArrowDown', 'Enter')).toEqual([
    'Template',
    'Template',
    'Copy',
    'More',
  ]);
  expect(await logged(app)).toEqual(['open', 'Copy', 'close']);
  await expect(page.locator('ul')).toBeHidden();
  await expectRestored(app, body);
});

test("Bootstrap's dropdown-menu-end lines up with the end of the button", async ({ app, page }) => {
  const body = `<ul class="nav justify-content-center"><li class="nav-item dropdown" has="menu" menu-placement="bottom-end">
    <a class="nav-link dropdown-toggle" href="#" role="button">Account</a>
    <div class="dropdown-menu dropdown-menu-end"><a class="dropdown-item" href="#out">Sign out</a></div></li></ul>`;
  await start(app, body, { head: BOOTSTRAP });
  await opener(page, 'Account').focus();
  expect(await press(app, page, 'Space')).toEqual(['Sign out']);
  await expectPlaced(page.getByRole('menu'), opener(page, 'Account'), 'below, right edge');
});

test("Rails' button_to submits its own form, in each row's menu", async ({ app, page }) => {
  const buttonTo = (id, control) => `<li><form class="button_to" method="post" action="/orders/${id}">
    <input type="hidden" name="_method" value="delete" autocomplete="off">${control}
    <input type="hidden" name="authenticity_token" value="t" autocomplete="off"></form></li>`;
  const row = (id) =>
    `<tr><td>${menu(
      buttonTo(id, '<button type="submit">Delete</button>') +
        buttonTo(id, '<input type="submit" value="Void">'),
      `Order ${id}`,
    )}`;
  await start(app, `<table>${row(1)}${row(2)}</table>`);
  await app.run(() =>
    addEventListener('submit', (event) => {
      event.preventDefault();
      log.push(event.target.getAttribute('action'));
    }),
  );
  await opener(page, 'Order 2').click();
  // ARIA in HTML allows the role on a submit input, and axe has yet to follow.
  expect(await violations(page)).toEqual([
    expect.stringMatching(/^aria-allowed-role: input\[value="Void"\]\S*$/),
  ]);
  await opener(page, 'Order 1').click();
  await press(app, page, 'v', 'Enter');
  await opener(page, 'Order 2').click();
  await item(page, 'Delete').click();
  expect((await logged(app)).join()).toBe('open,close,open,Void,close,/orders/1,open,Delete,close,/orders/2');
});

test('its button does not submit a form around it', async ({ app, page }) => {
  await start(app, `<form onsubmit="log.push('submit'); return false">${menu(buttons('Publish'))}</form>`);
  await opener(page).click();
  await item(page, 'Publish').click();
  expect(await logged(app)).toEqual(['open', 'Publish', 'close', 'submit']);
});

for (const tag of ['dialog', 'div']) {
  const modal = `<${tag} id="ask" has="modal" ${tag === 'div' ? 'hidden' : ''}><h2>Sure?</h2>
    <button commandfor="ask" command="--close">Keep</button></${tag}>`;
  const opens = '<button commandfor="ask" command="--show">Delete</button>';
  const pages = {
    'after the menu': menu(`<li>${opens}</li>`) + modal,
    'in the host': menu(`<li>${opens}</li>`).replace('</ul>', `</ul>${modal}`),
    'in the list': menu(`<li>${opens}${modal}</li>`),
  };
  for (const [where, body] of Object.entries(pages)) {
    test(`an item opens a ${tag} modal that is ${where}, and the focus comes back`, async ({ app, page }) => {
      await start(app, body);
      await opener(page).click();
      expect(await press(app, page, 'Enter')).toEqual(['Keep']);
      await expect(page.getByRole('dialog')).toBeVisible();
      await page.keyboard.press('Escape');
      await expect(page.locator('#ask')).toBeHidden();
      expect(await focused(app)).toBe(where === 'in the list' ? 'Delete' : 'Actions');
    });
  }

  test(`in a ${tag} modal, Escape closes the menu first`, async ({ app, page }) => {
    await start(app, `<${tag} has="modal" open aria-label="Edit">${PAGE}</${tag}>`);
    await opener(page).click();
    expect(await press(app, page, 'Tab')).toEqual(['After']);
    await opener(page).click();
    expect(await press(app, page, 'Escape')).toEqual(['Actions']);
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  });
}

for (const [dir, inward, outward, side] of [
  ['ltr', 'ArrowRight', 'ArrowLeft', 'right'],
  ['rtl', 'ArrowLeft', 'ArrowRight', 'left'],
]) {
  test(`a menu in a menu is a submenu, ${dir}`, async ({ app, page }) => {
    const submenu = `<li has="menu"><button>Share</button><ul hidden>${buttons('Mail', 'Link')}</ul></li>`;
    await start(app, `<div dir="${dir}">${menu(submenu + buttons('Print'))}</div>`);
    await opener(page).click();
    expect(await press(app, page, inward, 'ArrowUp')).toEqual(['Mail', 'Link']);
    await expectPlaced(page.locator('ul ul'), item(page, 'Share'), `${side}, top edge`);
    await expectAccessible(page);
    expect(await press(app, page, outward, 'ArrowDown', 'ArrowDown', 'Enter', 'Escape', 'Space')).toEqual([
      'Share',
      'Print',
      'Share',
      'Mail',
      'Share',
      'Mail',
    ]);
    await logged(app);
    expect(await press(app, page, 'Enter')).toEqual(['Actions']);
    expect(await logged(app)).toEqual(['Mail', 'close', 'close']);
    await opener(page).click();
    await item(page, 'Share').click();
    await item(page, 'Print').hover();
    await expect(page.locator('ul ul')).toBeHidden();
  });
}

test('items that arrive while it is open join it', async ({ app, page }) => {
  await start(app, menu('<li>Loading…</li>'));
  await opener(page).click();
  await app.run((html) => void ($('ul').innerHTML = html), buttons('One', 'Two'));
  expect([await focused(app), ...(await press(app, page, 'ArrowDown'))]).toEqual(['One', 'Two']);
  await expect(page.getByRole('menuitem')).toHaveCount(2);
});

test('it works in a shadow root, and from does', async ({ app, page }) => {
  const html = menu(buttons('One', 'Two')).replace('has=', 'does="contextmenu->menu#show:prevent" has=');
  await start(app, `<div><template shadowrootmode="open">${html}</template></div>`);
  await app.run(() => hasa.registry.observe($('div').shadowRoot));
  await opener(page).dispatchEvent('contextmenu');
  expect(await press(app, page, 'ArrowDown', 'Escape')).toEqual(['Two', 'Actions']);
});

test('markup that is no menu is reported, and left as it is', async ({ app, page }) => {
  await start(app, `<div has="menu"><ul><li>One</ul></div>${menu('<li><input aria-label="Find">')}`);
  await expect(page.getByText('One')).toBeVisible();
  await opener(page).click();
  expect(await app.takeErrors()).toEqual([
    { code: 'invalid-markup', message: expect.stringContaining('needs a <button>') },
    { code: 'invalid-markup', message: expect.stringContaining('has a <input> that no key reaches') },
  ]);
});
