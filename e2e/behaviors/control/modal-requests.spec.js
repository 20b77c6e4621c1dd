import { expect, test } from '../../support/test.js';
import { focused, logged, modalPage, open, pressEscape, startModal } from './support.js';

const DISMISSED = ['dismiss escape', 'close'];

for (const tag of ['dialog', 'div']) {
  test.describe(`on a ${tag}`, () => {
    test('Escape in a filled search field does what it does in a plain dialog', async ({ app, page }) => {
      const field = '<input type="search" aria-label="Find" value="pears">';
      await startModal(app, page, `${modalPage(tag, '', field)}<dialog id="plain">${field}</dialog>`);
      const outcome = async (id) => {
        await page.locator(`#${id} input`).click({ position: { x: 5, y: 5 } });
        await page.keyboard.press('Escape');
        return app.run((each) => [$(`#${each}`).hasAttribute('open'), $(`#${each} input`).value], id);
      };
      const ours = await outcome('box');
      await app.run(() => (box.behaviors.modal.close(), plain.showModal()));
      expect(ours).toEqual(await outcome('plain'));
    });

    test('Escape first closes an inner closedby dialog, and then a watcher of the page', async ({
      app,
      page,
    }) => {
      await startModal(app, page, modalPage(tag, '', '<input><dialog id="inner" closedby="any">Hi</dialog>'));
      await app.run(() => inner.show());
      expect([await pressEscape(page, app), await app.run(() => inner.open)]).toEqual([[], false]);
      await page.click('input');
      await app.run(() => void (new CloseWatcher().onclose = () => log.push('watcher')));
      expect(await pressEscape(page, app)).toEqual(['watcher']);
      expect(await pressEscape(page, app)).toEqual(DISMISSED);
    });

    test('closedby="NONE" refuses Escape', async ({ app, page }) => {
      await startModal(app, page, modalPage(tag, 'closedby="NONE"'));
      for (let times = 3; times--;) expect(await pressEscape(page, app)).toEqual([]);
      await app.run(() => box.removeAttribute('closedby'));
      expect(await pressEscape(page, app)).toEqual(DISMISSED);
    });

    for (const option of ['', 'modal-dismiss-on-backdrop']) {
      test(`closedby="any" ${option} asks once for each click outside`, async ({ app, page }) => {
        await startModal(app, page, modalPage(tag, `closedby="any" ${option}`));
        await app.run(() => box.addEventListener('modal:dismiss', (e) => e.preventDefault(), { once: true }));
        await page.mouse.click(300, 30);
        expect(await logged(app)).toEqual(['dismiss backdrop']);
        await page.mouse.click(300, 30);
        expect(await logged(app)).toEqual(['dismiss backdrop', 'close']);
      });
    }

    test('a refused Escape leaves the markup, and sends no close', async ({ app, page }) => {
      await startModal(app, page, modalPage(tag));
      await app.run(() => {
        box.addEventListener('modal:dismiss', (event) => event.preventDefault());
        box.addEventListener('close', () => log.push('native close'));
      });
      // With no script between them, which would count as a gesture of the user's.
      for (let times = 4; times--;) await page.keyboard.press('Escape');
      expect(await logged(app)).toEqual(Array(4).fill('dismiss escape'));
      expect(await app.run(() => [box.behaviors.modal.open, box.hasAttribute('closedby')])).toEqual([
        true,
        false,
      ]);
    });

    test('Escape closes one at a time of those that one click opened', async ({ app, page }) => {
      const others =
        '<dialog id="upper" has="modal" aria-label="Upper"></dialog><dialog id="plain"></dialog>';
      await startModal(app, page, modalPage(tag) + others);
      await app.run(() => {
        box.behaviors.modal.close();
        box.addEventListener('modal:open', () => (upper.behaviors.modal.show(), plain.showModal()));
      });
      await page.click('#open-it');
      for (let times = 2; times--;) await page.keyboard.press('Escape');
      expect(await app.run(() => $$('[open]').map(({ id }) => id))).toEqual(['box']);
      await page.keyboard.press('Escape');
      await expect(page.locator('#box')).toBeHidden();
      expect(await focused(app)).toBe('open-it');
    });

    test('without close watchers, a search field and a refusal work the same', async ({
      app,
      page,
      browserName,
    }) => {
      await page.addInitScript(() => {
        delete window.CloseWatcher;
        delete HTMLDialogElement.prototype.closedBy;
      });
      await startModal(app, page, modalPage(tag, '', '<input type="search" value="pears">'));
      if (browserName === 'chromium') expect(await pressEscape(page, app)).toEqual([]);
      await app.run(() => box.addEventListener('modal:dismiss', (e) => e.preventDefault(), { once: true }));
      expect(await pressEscape(page, app)).toEqual(['dismiss escape']);
      expect(await pressEscape(page, app)).toEqual(DISMISSED);
    });
  });
}

test('Escape sends a dialog its cancel, which can keep it open', async ({ app, page }) => {
  await startModal(app, page, modalPage('dialog'));
  await app.run(() => {
    box.addEventListener('cancel', (event) => (log.push('cancel'), event.preventDefault()), { once: true });
  });
  expect(await pressEscape(page, app)).toEqual(['cancel']);
  expect(await pressEscape(page, app)).toEqual(DISMISSED);
});

test('does closes a modal with the value of its button, or of a param', async ({ app, page }) => {
  const buttons = `<button id="a" does="modal#close" value="007">A</button>
    <button id="b" does="modal#close" value="no" modal-value-param="42">B</button>`;
  await open(app, modalPage('dialog', '', buttons));
  for (const [button, value] of [
    ['#a', '007'],
    ['#b', '42'],
  ]) {
    await page.click('#open-it');
    await page.click(button);
    expect(await app.run(() => [box.open, box.behaviors.modal.returnValue])).toEqual([false, value]);
  }
});
