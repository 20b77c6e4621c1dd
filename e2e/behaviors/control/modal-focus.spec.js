import { expect, test } from '../../support/shared-tab.js';
import { focused, modalPage, open, visit } from './support.js';

const SHOW = 'commandfor="box" command="--show"';
const row = (name) =>
  `<li><a id="view-${name}" href="#">View</a><button id="edit-${name}" ${SHOW}>Edit</button></li>`;
const LIST = `<button id="add">Add</button><ul>${row('a')}${row('b')}${row('c')}</ul>`;

const RETURNS = {
  'the next row, when its own has gone': ['edit-b', () => $('#edit-b').parentNode.remove(), 'view-c'],
  'the row before, when the last has gone': ['edit-c', () => $('#edit-c').parentNode.remove(), 'edit-b'],
  'its row, when the opener is disabled': ['edit-b', () => void ($('#edit-b').disabled = true), 'view-b'],
  'the nearest stop, when the list is empty': ['edit-a', () => $('ul').replaceChildren(), 'add'],
  'the same button, rendered anew': ['edit-b', () => void ($('ul').innerHTML += ''), 'edit-b'],
};

for (const tag of ['dialog', 'div']) {
  const BOX = `<${tag} id="box" has="modal" aria-label="Box"><input id="field"></${tag}>`;

  test(`focus returns from a ${tag} to what is left near its opener`, async ({ app, page }) => {
    for (const [name, [opener, change, expected]] of Object.entries(RETURNS)) {
      await open(app, LIST + BOX);
      await page.click(`#${opener}`);
      await app.run(change);
      expect(await visit(page, app, 'Escape', 1), name).toEqual([expected]);
    }
  });

  test(`focus returns from a ${tag} to the button of the menu that opened it`, async ({ app, page }) => {
    await open(
      app,
      `<button id="actions" popovertarget="menu">Actions</button><a href="#">Other</a>${BOX}
      <div id="menu" popover><button ${SHOW}>Delete</button></div><a href="#">Last</a>`,
    );
    await page.focus('#actions');
    for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await focused(app)).toBe('field');
    expect(await visit(page, app, 'Escape', 1)).toEqual(['actions']);
  });

  test(`a ${tag} that was open from the start gives focus to its button`, async ({ app, page }) => {
    await open(app, modalPage(tag, 'open'));
    expect(await app.run(() => box.behaviors.modal.opener)).toBe(null);
    expect(await visit(page, app, 'Escape', 1)).toEqual(['open-it']);
  });

  test(`a ${tag} says what opened it`, async ({ app }) => {
    const native = tag === 'dialog' ? 'commandfor="box" command="show-modal"' : 'popovertarget="box"';
    await open(app, `${LIST}<button id="native" ${native}>Native</button>${BOX}`);
    const openers = await app.run(async () => {
      const { modal } = box.behaviors;
      const ids = [];
      // These clicks move no focus, as in Safari.
      for (const show of [() => $('#edit-b').click(), () => $('#native').click(), () => modal.show()]) {
        add.focus();
        await new Promise((resolve) => (box.addEventListener('modal:open', resolve), show()));
        ids.push(modal.opener.id);
        modal.close();
      }
      return ids;
    });
    expect(openers).toEqual(['edit-b', 'native', 'add']);
  });

  for (const method of ['append', 'moveBefore']) {
    test(`a ${tag} that ${method} moves with its row stays as it is, and says nothing`, async ({
      app,
      page,
    }) => {
      const html = BOX.replace('<input', '<input autofocus><input');
      await open(
        app,
        `<ul><li id="item"><button ${SHOW}>Edit</button>${html}</li><li><a href="#">B</a></li></ul>`,
      );
      await page.click('button');
      await page.click('#field');
      await app
        .logOf((name) => {
          for (const type of ['close', 'cancel', 'modal:close', 'modal:open'])
            box.addEventListener(type, () => log.push(type));
          $('ul')[name](item, ...(name === 'append' ? [] : [null]));
        }, method)
        .then((events) => expect(events).toEqual([]));
      expect(await focused(app)).toBe('field');
      expect(await app.logOf(() => new Promise(requestAnimationFrame))).toEqual([]);
      expect(await app.run(() => box.matches(':modal, :popover-open'))).toBe(true);
      expect(await visit(page, app, 'Escape', 1)).toEqual(['button']);
    });
  }
}

test('Tab wraps in a lock that ends in hidden="until-found"', async ({ app, page }) => {
  await open(
    app,
    `<div has="focus-lock" focus-lock-active><button id="a">A</button><button id="b">B</button>
    <div hidden="until-found"><a href="#">Hidden</a><iframe></iframe></div></div>`,
  );
  expect(await visit(page, app, 'Tab', 3)).toEqual(['b', 'a', 'b']);
  expect(await visit(page, app, 'Shift+Tab', 2)).toEqual(['a', 'b']);
});
