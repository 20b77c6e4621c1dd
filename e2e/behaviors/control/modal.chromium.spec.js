import { expect, test } from '../../support/test.js';
import { open } from './support.js';

for (const tag of ['dialog', 'div']) {
  test(`Escape during a real composition leaves a ${tag} open`, async ({ app, page }) => {
    await open(app, `<${tag} id="box" has="modal" open><input></${tag}>`);
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await page.keyboard.press('Escape');
    await session.send('Input.insertText', { text: '日本' });
    expect(await app.run(() => [box.behaviors.modal.open, $('input').value])).toEqual([true, '日本']);
    await page.keyboard.press('Escape');
    await expect(page.locator('#box')).toBeHidden();
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a tap presses a button unless it is disabled, and a tap outside dismisses', async ({ app, page }) => {
    await open(
      app,
      '<b id="it" has="button" disabled>It</b><div id="box" has="modal" modal-dismiss-on-backdrop>Hi</div>',
    );
    await app.run(() => it.addEventListener('click', () => box.behaviors.modal.show()));
    await page.tap('#it', { force: true });
    expect(await app.run(() => (it.removeAttribute('disabled'), box.behaviors.modal.open))).toBe(false);
    await page.tap('#it');
    await expect(page.locator('#box')).toBeVisible();
    await page.touchscreen.tap(200, 40);
    await expect(page.locator('#box')).toBeHidden();
  });
});
