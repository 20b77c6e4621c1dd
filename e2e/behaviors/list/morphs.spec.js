// Who wins when the server's HTML changes. That the same HTML changes nothing is for the matrix in stacks/ to check.

import { expect, test } from '../../support/portable.js';
import { BOOTSTRAP_TABS, BUTTON_TABS } from './markup.js';
import { open, shownPanels } from './support.js';

const listbox = (...items) =>
  `<form><ul has="listbox" name="fruit" aria-label="Fruit">${items
    .map((text) => `<li${text.endsWith('*') ? ' aria-selected="true"' : ''}>${text.replace('*', '')}</li>`)
    .join('')}</ul></form>`;

for (const library of ['idiomorph', 'morphdom', 'alpine']) {
  const start = async (app, html) => {
    await open(app, `<main>${html}</main>`);
    await app.run(async (name) => {
      const module = await import(name);
      window.morphTo = module.Idiomorph?.morph ?? module.default.morph ?? module.default;
    }, library);
  };
  const morph = (app, html) =>
    app.run(async (inner) => {
      if (window.Alpine) for (const added of $$('[data-hasa-generated]')) added.remove();
      morphTo($('main'), `<main>${inner}</main>`);
      await settle();
    }, html);
  const choice = (app) =>
    app.run(() => [texts($$('[aria-selected=true]')).join(), new FormData($('form')).getAll('fruit').join()]);

  test(`${library}: a choice follows its option, until the server selects another or drops it`, async ({
    app,
  }) => {
    await start(app, listbox('Apple*', 'Fig (1)', 'Pear'));
    expect(await app.logOf(() => $$('li')[1].click())).toEqual(['Fig (1) by user']);
    for (const { items, expected, changes } of [
      { items: ['Apple*', 'Fig (1)', 'Pear'], expected: 'Fig (1)', changes: [] },
      { items: ['Acai', 'Apple*', 'Fig (1)', 'Pear'], expected: 'Fig (1)', changes: [] },
      { items: ['Acai', 'Apple*', 'Fig (2)', 'Pear'], expected: 'Fig (2)', changes: [] },
      { items: ['Acai', 'Apple', 'Fig (2)', 'Pear*'], expected: 'Pear', changes: ['Pear'] },
      { items: ['Acai', 'Apple', 'Fig (2)', 'Plum'], expected: '', changes: [''] },
    ]) {
      await morph(app, listbox(...items));
      expect([await choice(app), await app.logOf(() => {})], items.join()).toEqual([
        [expected, expected],
        changes,
      ]);
    }
  });

  test(`${library}: a choice never passes to another option that takes its place`, async ({ app }) => {
    await start(app, listbox('Apple'));
    await app.run(() => $('li').click());
    await morph(app, listbox('Apple'));
    expect(await choice(app)).toEqual(['Apple', 'Apple']);
    await morph(app, listbox('Lima'));
    expect(await choice(app)).toEqual(['', '']);
  });

  test(`${library}: the open tab and the focus in its panel stay as the tabs' texts change`, async ({
    app,
  }) => {
    const html = BUTTON_TABS.replace('id="list"', '').replace('Panel Two', 'Panel Two<input>');
    await start(app, html);
    await app.run(() => {
      $$('button')[1].click();
      (window.input = $('input')).focus();
    });
    await morph(app, html.replaceAll('</button>', ' (new)</button>'));
    expect(await shownPanels(app)).toBe('Panel Two');
    expect(await app.run(() => document.activeElement === input)).toBe(true);
  });

  test(`${library}: classes come back, and the server can open another tab`, async ({ app }) => {
    const active = () => app.run(() => texts($$('.active')));
    await start(app, BOOTSTRAP_TABS);
    await app.run(() => of().select(1));
    await morph(app, BOOTSTRAP_TABS);
    expect(await active()).toEqual(['Two', 'Panel Two']);
    const third = BOOTSTRAP_TABS.replace('nav-link active', 'nav-link')
      .replace('aria-selected="true"', 'aria-selected="false"')
      .replace('class="nav-link" id="three-tab"', 'class="nav-link active" id="three-tab"');
    await morph(app, third);
    expect(await active()).toEqual(['Three', 'Panel Three']);
  });
}
