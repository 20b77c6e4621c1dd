import { expect, test } from '../../support/portable.js';
import * as markup from './markup.js';
import { list, open, shownPanels } from './support.js';

const itemsOf = (app) =>
  app.run(() =>
    settle().then(() => of().items.map((item) => `${item.localName} ${item.textContent.trim()}`)),
  );

test('items are found in wrappers and groups, and a link or a button that fills a wrapper is the item', async ({
  app,
}) => {
  const cases = [
    ['<li><a href="#a">A</a></li><li><button>B</button></li>', ['a A', 'button B']],
    ['<li role="none"><span role="option">A</span></li><li><hr></li><li role="separator"></li>', ['span A']],
    [
      '<li role="group" aria-label="G"><ul><li>A</li><li>B</li></ul></li><li>C</li>',
      ['li A', 'li B', 'li C'],
    ],
    ['<div role="group" aria-labelledby="g"><b id="g">G</b><p>A</p><p>B</p></div>', ['p A', 'p B']],
    ['<div role="group" aria-label="G"><h3>G</h3><p>A</p></div>', ['p A']],
    ['<li role="presentation">Heading</li><li>A</li>', ['li A']],
    [
      '<li>A <button>Remove</button></li><li><a href="#b">B</a><a href="#c">C</a></li>',
      ['li A Remove', 'li BC'],
    ],
    ['<li data-value="a"><a href="#a">A</a></li><template></template><input type="hidden">', ['li A']],
  ];
  await open(app, '');
  for (const [html, items] of cases) {
    await app.run(
      (inner) => void (document.body.innerHTML = `<div id="list" has="listbox">${inner}</div>`),
      html,
    );
    expect(await itemsOf(app), html).toEqual(items);
  }
});

test('the options of groups are one list, which follows changes inside a group', async ({ app }) => {
  await open(app, markup.GROUPED_LISTBOX);
  expect(await app.logOf(() => [1, 2, 3].forEach(() => of().selectNext()))).toEqual(['Cat', 'Dog', 'Eel']);
  expect(await app.run(() => $$('#list ul[aria-selected], [role=presentation][aria-selected]').length)).toBe(
    0,
  );
  await app.run(() => {
    $('#water').insertAdjacentHTML('afterend', '<li role="option">Cod</li>');
    $('#land').parentElement.setAttribute('aria-disabled', 'true');
  });
  expect(await itemsOf(app)).toEqual(['li Cat', 'li Dog', 'li Cod', 'li Eel']);
  expect(await app.run(() => texts(of().availableItems))).toEqual(['Cod', 'Eel']);
});

test('commands in a menu get no state, and its radio items do', async ({ app }) => {
  await open(
    app,
    list('has="arrow-keys" role="menu"', [
      '<li role="none"><a role="menuitem" href="#a">A</a></li>',
      '<li role="menuitemcheckbox" aria-checked="false">B</li>',
      '<li role="menuitemradio">C</li>',
    ]),
  );
  const states = await app.run(() =>
    [0, 1, 2].map(
      (index) => (of().select(index), of().items.map((item) => item.getAttribute('aria-checked'))),
    ),
  );
  expect(states).toEqual([
    [null, 'false', 'false'],
    [null, 'false', 'false'],
    [null, 'false', 'true'],
  ]);
});

test('a disabled list says so, for as long as it is', async ({ app }) => {
  await open(app, list('has="listbox" disabled'));
  const state = () => app.run(() => settle().then(() => $('#list').getAttribute('aria-disabled')));
  expect(await state()).toBe('true');
  await app.run(() => $('#list').removeAttribute('disabled'));
  expect(await state()).toBe(null);
});

for (const name of ['BOOTSTRAP_TABS', 'GOVUK_TABS', 'PRACTICES_TABS', 'LINK_TABS', 'BUTTON_TABS']) {
  test(`${name} shows one panel, leaves the footer alone, and gets its markup back`, async ({ app }) => {
    await open(app, markup[name]);
    expect(await shownPanels(app)).toBe('Panel One');
    await app.run(() => of().items[2].click());
    expect(await shownPanels(app)).toBe('Panel Three');
    expect(await app.run(() => [$('footer').outerHTML, $$('#list [role=tab]').length])).toEqual([
      '<footer>End</footer>',
      3,
    ]);
    const isRestored = await app.run(async () => {
      const original = Object.assign(document.createElement('body'), { innerHTML: pristine });
      for (const root of [original, document]) root.querySelector('#list').removeAttribute('has');
      await settle();
      return original.isEqualNode(document.body) || document.body.innerHTML;
    });
    expect(isRestored).toBe(true);
  });
}

test('panels that would be a guess are reported, and nothing is hidden', async ({ app }) => {
  const tabs = '<div id="list" has="tabs"><button>A</button><button>B</button><button>C</button></div>';
  for (const after of [
    '<div><section>a</section><section>b</section></div><footer>End</footer>',
    '<section>a</section><section>b</section><aside>Advert</aside>',
    '<h2>Next part</h2><p>a</p><p>b</p><p>c</p>',
  ]) {
    await open(app, tabs + after);
    expect(
      (await app.takeErrors()).map(({ code }) => code),
      after,
    ).toEqual(['unclear-panels']);
    expect(await app.run(() => $$('[hidden], [role=tabpanel]').length)).toBe(0);
  }
});

test("panels with the role are found beyond a card's header", async ({ app }) => {
  await open(
    app,
    `<div><header><div id="list" has="tabs"><b>A</b><b>B</b></div></header>
    <div><h2>Title</h2><p role="tabpanel">a</p><p role="tabpanel">b</p></div></div>`,
  );
  await app.run(() => of().selectLast());
  expect(await shownPanels(app)).toBe('b');
});
