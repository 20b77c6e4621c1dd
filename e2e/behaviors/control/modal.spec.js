import { expect, test } from '../../support/shared-tab.js';
import { clickOn, expectAccessible, expectRestored, focused, logged, open, visit } from './support.js';

const CONTENT = `<h2>Title</h2><input id="field" aria-label="Field">
  <button id="done" commandfor="box" command="--close" value="done">Done</button>`;
const modal = (tag, id, attributes = '', html = CONTENT) =>
  `<${tag} id="${id}" has="modal" ${attributes}>${html}</${tag}>`;
const around = (html) => `<button id="open-it" commandfor="box" command="--show">Open</button>
  <div><a id="near" href="#near">Near</a>${html}</div>`;

async function start(app, page, body) {
  await open(app, body);
  await app.run(() => {
    for (const name of ['open', 'dismiss', 'close']) {
      addEventListener(`modal:${name}`, ({ target, detail }) =>
        log.push([target.id, name, ...Object.values(detail ?? {})].join(' ').trim()),
      );
    }
    window.isUsable = (element) => (element.focus(), element.matches(':focus'));
  });
  await page.click('#open-it');
  expect(await logged(app)).toEqual(['box open']);
}

async function escape(page, app) {
  await page.keyboard.press('Escape');
  return logged(app);
}

for (const tag of ['dialog', 'div']) {
  test.describe(`on a ${tag}`, () => {
    const BODY = around(modal(tag, 'box'));

    test('it opens named, holds focus, and closes with a value', async ({ app, page }) => {
      await start(app, page, BODY);
      await expect(page.getByRole('dialog', { name: 'Title' })).toBeVisible();
      expect(await app.run(() => [box.matches(':modal'), box.behaviors.modal.open])).toEqual([
        tag === 'dialog',
        true,
      ]);
      expect(await focused(app)).toBe('field');
      expect(await visit(page, app, 'Tab', 2)).toEqual(['done', 'field']);
      expect(await visit(page, app, 'Shift+Tab', 1)).toEqual(['done']);
      await expectAccessible(page);
      await page.keyboard.press('Enter');
      expect([await logged(app), await focused(app)]).toEqual([['box close done'], 'open-it']);
      expect(await app.run(() => box.behaviors.modal.returnValue)).toBe('done');
      await expect(page.locator('#box')).toBeHidden();
      await expectAccessible(page);
    });

    test('the rest of the page is inert, what comes later too', async ({ app, page }) => {
      await start(app, page, BODY);
      await app.logOf(() =>
        document.body.insertAdjacentHTML('afterbegin', '<a id="late" href="#late">Late</a>'),
      );
      for (const id of ['near', 'late']) await clickOn(page, `#${id}`);
      expect(await app.run(() => [location.hash, box.behaviors.modal.open])).toEqual(['', true]);
      await app.run(() => ((near.inert = true), box.behaviors.modal.close()));
      expect(await app.run(() => [isUsable(late), near.inert])).toEqual([true, true]);
    });

    test('the attribute opens and closes it, from the start too', async ({ app, page }) => {
      await open(app, around(modal(tag, 'box', 'open', '<h2>Title</h2><b id="fake" has="button">Fake</b>')));
      expect(await focused(app)).toBe('fake');
      await app.run(() => box.removeAttribute('open'));
      await page.click('#near');
      await app.logOf(() => box.setAttribute('open', ''));
      expect(await focused(app)).toBe('fake');
      expect(await visit(page, app, 'Escape', 1)).toEqual(['near']);
    });

    test('Escape can be refused any number of times', async ({ app, page }) => {
      await start(app, page, BODY);
      await app.run(() =>
        box.addEventListener('modal:dismiss', (window.refuse = (event) => event.preventDefault())),
      );
      for (let times = 3; times--;) expect(await escape(page, app)).toEqual(['box dismiss escape']);
      await app.run(() => box.removeEventListener('modal:dismiss', refuse));
      expect(await escape(page, app)).toEqual(['box dismiss escape', 'box close']);
    });

    test('Escape is left to a control that takes it, and to a popover', async ({ app, page }) => {
      await start(app, page, around(modal(tag, 'box', '', `${CONTENT}<p id="tip" popover>Tip</p>`)));
      await app.run(() =>
        field.addEventListener('keydown', (event) => event.preventDefault(), { once: true }),
      );
      expect(await escape(page, app)).toEqual([]);
      await page.click('#field');
      await app.run(() => tip.showPopover());
      expect(await escape(page, app)).toEqual([]);
      await expect(page.locator('#tip')).toBeHidden();
      expect(await escape(page, app)).toEqual(['box dismiss escape', 'box close']);
    });

    test('the Escape that ends a composition, as Safari sends it, closes nothing', async ({ app, page }) => {
      await start(app, page, BODY);
      const press = (keyCode) =>
        app.logOf((code) => {
          field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', keyCode: code, bubbles: true }));
        }, keyCode);
      expect(await press(229)).toEqual([]);
      expect(await press(27)).toEqual(['box dismiss escape', 'box close']);
    });

    test('with the option, a click outside dismisses it, and a drag or a click inside does not', async ({
      app,
      page,
    }) => {
      await start(app, page, around(modal(tag, 'box', 'modal-dismiss-on-backdrop')));
      const { x, y } = await page.locator('#box').boundingBox();
      const [inside, outside] = [
        [x + 6, y + 6],
        [x - 40, y],
      ];
      await page.mouse.click(...inside);
      for (const [from, to] of [
        [inside, outside],
        [outside, inside],
      ]) {
        await page.mouse.move(...from);
        await page.mouse.down();
        await page.mouse.move(...to);
        await page.mouse.up();
      }
      expect(await logged(app)).toEqual([]);
      await clickOn(page, '#near');
      expect(await logged(app)).toEqual(['box dismiss backdrop', 'box close']);
      expect([await focused(app), await app.run(() => location.hash)]).toEqual(['open-it', '']);
    });

    test('a form with method="dialog" closes it with the value of its submitter', async ({ app, page }) => {
      const form = '<form method="dialog"><input><b has="submit-button" value="yes">Yes</b></form>';
      await start(app, page, around(modal(tag, 'box', '', form)));
      await page.keyboard.press('Enter');
      expect([await logged(app), await focused(app)]).toEqual([['box close yes'], 'open-it']);
    });

    test('it stays modal through a move, and frees the page when it is removed', async ({ app, page }) => {
      await start(app, page, BODY);
      expect(await app.logOf(() => document.body.append(box))).toEqual([]);
      expect([await focused(app), await app.run(() => isUsable(near))]).toEqual(['field', false]);
      await app.run(() => box.remove());
      expect([await focused(app), await app.run(() => isUsable(near))]).toEqual(['open-it', true]);
    });

    test('removing the name while open gives back the markup', async ({ app, page }) => {
      const body = around(modal(tag, 'box', tag === 'div' ? 'hidden' : ''));
      await start(app, page, body);
      await expect(page.locator('#box')).toBeVisible();
      await expectRestored(app, body);
      expect([await focused(app), await app.run(() => isUsable(near))]).toEqual(['open-it', true]);
    });

    test('it keeps the role and the name of the author, in any order with focus-lock', async ({
      app,
      page,
    }) => {
      const html = modal(tag, 'box', 'role="alertdialog" aria-label="Mine"').replace(
        '"modal"',
        '"modal focus-lock"',
      );
      await start(app, page, around(html));
      await expect(page.getByRole('alertdialog', { name: 'Mine' })).toBeVisible();
    });

    test('it works in a shadow root, with slotted content', async ({ app, page }) => {
      await open(
        app,
        around(`<div id="shell"><template shadowrootmode="open"><button id="inner">Inner</button>
        ${modal(tag, 'box', '', '<slot></slot>')}</template><h2>Title</h2><input id="a"><input id="b"></div>`),
      );
      await page.locator('#inner').focus();
      await app.run(() => shell.shadowRoot.getElementById('box').behaviors.modal.show());
      await expect(page.getByRole('dialog', { name: 'Title' })).toBeVisible();
      expect(await visit(page, app, 'Tab', 2)).toEqual(['b', 'a']);
      await clickOn(page, '#near');
      expect(await app.run(() => location.hash)).toBe('');
      expect(await visit(page, app, 'Escape', 1)).toEqual(['inner']);
    });

    test('a listener can close it as it opens', async ({ app }) => {
      await open(app, BODY);
      await app.logOf(() => {
        field.addEventListener('focus', () => box.behaviors.modal.close());
        near.focus();
        box.behaviors.modal.show();
      });
      expect(await app.run(() => [box.hasAttribute('open'), $$('[inert]').length, focused()])).toEqual([
        false,
        0,
        'near',
      ]);
    });
  });
}

for (const [lower, upper, nested] of [
  ['dialog', 'dialog', false],
  ['div', 'div', false],
  ['div', 'dialog', false],
  ['dialog', 'div', true],
  ['div', 'div', true],
]) {
  test(`Escape closes only a ${upper} that is above a ${lower}${nested ? ' and in it' : ''}`, async ({
    app,
    page,
  }) => {
    const second = modal(upper, 'second', '', '<h2>Second</h2><input id="x" aria-label="X">');
    await start(
      app,
      page,
      around(modal(lower, 'box', '', CONTENT + (nested ? second : ''))) + (nested ? '' : second),
    );
    await app.run(() => (done.focus(), second.behaviors.modal.show()));
    expect([await logged(app), await focused(app)]).toEqual([['second open'], 'x']);
    expect(await app.run(() => isUsable(field))).toBe(false);
    await expectAccessible(page);
    await page.keyboard.down('Escape');
    await page.keyboard.down('Escape');
    await page.keyboard.up('Escape');
    expect([await logged(app), await focused(app)]).toEqual([
      ['second dismiss escape', 'second close'],
      'done',
    ]);
    expect(await app.run(() => isUsable(near))).toBe(false);
    expect([await escape(page, app), await focused(app)]).toEqual([
      ['box dismiss escape', 'box close'],
      'open-it',
    ]);
  });
}

test('closing a modal closes those inside it first', async ({ app, page }) => {
  await start(app, page, around(modal('div', 'box', '', CONTENT + modal('dialog', 'second', '', 'Text'))));
  await app.logOf(() => second.behaviors.modal.show());
  expect(await app.logOf(() => box.behaviors.modal.close())).toEqual(['second close', 'box close']);
  expect(await focused(app)).toBe('open-it');
});

test('the own methods of a dialog are followed', async ({ app, page }) => {
  await start(app, page, around(modal('dialog', 'box')));
  expect(await app.logOf(() => box.close('mine'))).toEqual(['box close mine']);
  expect(await app.logOf(() => box.showModal())).toEqual(['box open']);
  expect(await app.logOf(() => box.requestClose())).toEqual(['box dismiss request', 'box close']);
  expect(await focused(app)).toBe('open-it');
});

test('a plain dialog above a modal takes the Escape', async ({ app, page }) => {
  await start(app, page, around(modal('div', 'box')));
  await app.logOf(() => document.body.insertAdjacentHTML('beforeend', '<dialog><input id="x"></dialog>'));
  await app.run(() => $('dialog').showModal());
  expect(await focused(app)).toBe('x');
  expect([await escape(page, app), await focused(app)]).toEqual([[], 'field']);
});

test('a div that a modal dialog would make inert is an error, and stays closed', async ({ app, page }) => {
  await start(app, page, around(modal('dialog', 'box')) + modal('div', 'second', '', 'Text'));
  expect(await app.run(() => thrown(() => second.behaviors.modal.show()))).toContain('modal-blocked');
  expect(await app.run(() => [second.behaviors.modal.open, isUsable(done)])).toEqual([false, true]);
});

test('a closed div stays hidden when the page gives it a display', async ({ app, page }) => {
  await open(app, `<style>#box { display: flex }</style>${modal('div', 'box')}`);
  await expect(page.locator('#box')).toBeHidden();
});

test('an SVG host is an error', async ({ app }) => {
  await open(app, '<svg has="modal"></svg>');
  expect((await app.takeErrors()).map(({ code }) => code)).toEqual(['invalid-host']);
});
