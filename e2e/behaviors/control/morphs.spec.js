// Who wins when the server, a script and the user each have a say. The matrix in stacks/ has the other stacks.

import { expect, test } from '../../support/shared-tab.js';
import {
  expectRestored,
  focused,
  logged,
  modalPage,
  open,
  pressEscape,
  startModal,
  visit,
} from './support.js';

/** Morphs the body, and gives the events up to the next frame. */
function morph(app, html) {
  return app.logOf(async (body) => {
    const { Idiomorph } = await import('idiomorph');
    await Idiomorph.morph(document.body, body, {
      morphStyle: 'innerHTML',
      ignoreActiveValue: true,
      restoreFocus: false,
    });
    await new Promise(requestAnimationFrame);
  }, html);
}

for (const tag of ['dialog', 'div']) {
  const content = (title) =>
    `<h2>${title}</h2><button autofocus>First</button><input id="field" aria-label="Field">`;
  const html = (attributes = '', title = 'Title') =>
    modalPage(tag, `${tag === 'div' ? 'hidden' : ''} modal-open-class="in" ${attributes}`, content(title));

  test(`an open ${tag} outlasts morphs, until the server closes it`, async ({ app, page }) => {
    await startModal(app, page, html());
    await page.locator('#field').pressSequentially('typed');
    for (const [attributes, title] of [
      ['', 'Title'],
      ['', 'Title'],
      ['open', 'Other'],
      ['open', 'Other'],
    ]) {
      expect(await morph(app, html(attributes, title))).toEqual([]);
      await expect(page.getByRole('dialog', { name: title })).toHaveClass('in');
      expect(await app.run(() => (near.focus(), [focused(), field.value]))).toEqual(['field', 'typed']);
      expect(await app.run(() => box.matches(':modal, :popover-open'))).toBe(true);
    }
    expect([await morph(app, html()), await focused(app)]).toEqual([['close'], 'open-it']);
    await expectRestored(app, html());
  });

  test(`a ${tag} that the user closed stays so, until the server opens it anew`, async ({ app, page }) => {
    await startModal(app, page, html());
    await morph(app, html('open'));
    expect(await pressEscape(page, app)).toEqual(['dismiss escape', 'close']);
    expect(await morph(app, html('open'))).toEqual([]);
    expect(await morph(app, html())).toEqual([]);
    expect(await morph(app, html('open'))).toEqual(['open']);
  });

  test(`a script's removal of the attribute closes a ${tag} that a button opened`, async ({ app, page }) => {
    await startModal(app, page, html());
    await morph(app, html());
    expect(await app.logOf(() => box.removeAttribute('open'))).toEqual(['close']);
  });

  test(`a ${tag} above a div is still on top after a morph`, async ({ app, page }) => {
    const body = `<${tag} id="upper" has="modal" aria-label="Upper"><input id="x"></${tag}>${modalPage('div')}`;
    await startModal(app, page, body);
    await app.logOf(() => ((upper.onclose = () => log.push('native')), upper.behaviors.modal.show()));
    expect([await morph(app, body), await focused(app)]).toEqual([[], 'x']);
    await page.click('#x');
    expect(await app.logOf(() => void (upper.onclose = null))).toEqual([]);
    expect([await pressEscape(page, app), await focused(app)]).toEqual([
      ['dismiss escape', 'close'],
      'field',
    ]);
  });

  test(`a ${tag} follows its heading, and gives way to a name of the author's`, async ({ app, page }) => {
    await startModal(app, page, modalPage(tag, '', 'Loading'));
    for (const title of ['First', 'Second']) {
      await app.run((text) => void (box.innerHTML = `<h2>${text}</h2>`), title);
      await expect(page.getByRole('dialog', { name: title })).toBeVisible();
    }
    expect(await app.run(() => $('h2').id)).toBe('');
    await app.logOf(() => box.setAttribute('aria-label', 'Mine'));
    expect(await app.run(() => [box.ariaLabel, box.getAttribute('aria-labelledby')])).toEqual(['Mine', null]);
  });

  test(`a copy of the page's HTML brings an open ${tag} back, which then frees the page`, async ({
    app,
    page,
  }) => {
    await startModal(app, page, html());
    await app.logOf(() => void (document.body.innerHTML += ''));
    await expect(page.getByRole('dialog', { name: 'Title' })).toBeVisible();
    expect(await visit(page, app, 'Escape', 1)).toEqual(['open-it']);
    await page.click('#near');
    await expectRestored(app, html());
  });
}

test('a dialog that showModal() opened outlasts a morph', async ({ app, page }) => {
  await startModal(app, page, modalPage('dialog'));
  await app.logOf(() => box.close());
  await app.logOf(() => box.showModal());
  expect(await morph(app, modalPage('dialog'))).toEqual([]);
  expect(await pressEscape(page, app)).toEqual(['dismiss escape', 'close']);
});

test('a lock outlasts a morph', async ({ app, page }) => {
  const body = '<div id="box" has="focus-lock"><input id="a"><input id="b"></div><input>';
  await open(app, body);
  await app.run(() => box.behaviors['focus-lock'].lock());
  await morph(app, body);
  expect(await visit(page, app, 'Tab', 2)).toEqual(['b', 'a']);
  await expectRestored(app, body);
});

test("disabled is the server's to say, as on a native button", async ({ app }) => {
  const body = '<b id="it" has="button">It</b>';
  await open(app, body);
  await app.run(() => void (it.behaviors.disableable.disabled = true));
  await morph(app, body);
  expect(await app.run(() => [it.hasAttribute('disabled'), it.ariaDisabled, it.tabIndex])).toEqual([
    false,
    null,
    0,
  ]);
});

test("a page's own focus-lock fails a modal clearly, and a replaced modal leaves no trace", async ({
  app,
  page,
}) => {
  for (const [name, codes] of [
    ['focus-lock', ['requirement-unmet']],
    ['modal', []],
  ]) {
    const body = modalPage('div', 'hidden modal-open-class="in"');
    await startModal(app, page, body);
    await app.logOf((each) => customElements.mixin(each, class Own {}), name);
    expect((await app.takeErrors()).map(({ code }) => code)).toEqual(codes);
    expect(await app.run(() => box.getAttributeNames().sort())).toEqual([
      'has',
      'hidden',
      'id',
      'modal-open-class',
    ]);
    await page.click('#near');
    expect(await logged(app)).toEqual([]);
    await expectRestored(app, body);
  }
});
