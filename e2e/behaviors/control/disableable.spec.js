import { expect, test } from '../../support/shared-tab.js';
import { clickOn, expectAccessible, expectRestored, focused, logged, open, visit } from './support.js';

const around = (html) => `<button id="before">Before</button>${html}<button id="after">After</button>`;
const logClicks = (app) =>
  app.run(() => {
    for (const element of $$('[id]')) element.addEventListener('click', () => log.push(element.id));
    before.focus();
  });

const PANEL = around(`<div id="panel" has="disableable" disableable-subtree disabled>
  <label>Name <input id="field"></label><input id="off" aria-label="Off" disabled>
  <a id="link" href="#gone">Link</a> <span id="fake" has="button">Fake</span>
  <span id="roving" tabindex="-1">Roving</span><div id="editor" contenteditable>Text</div>
  <details><summary id="summary">More</summary></details><iframe title="Frame"></iframe></div>`);

for (const has of ['focusable disableable', 'disableable focusable']) {
  test(`"${has}" is a tab stop only while enabled`, async ({ app, page }) => {
    const body = around(`<div id="it" has="${has}" disabled>It</div>`);
    await open(app, body);
    await logClicks(app);
    await app.run(() => it.focus());
    expect(await focused(app)).toBe('before');
    expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
    await expect(page.locator('#it')).toHaveAttribute('aria-disabled', 'true');
    await expectAccessible(page);

    await app.run(() => it.removeAttribute('disabled'));
    expect(await visit(page, app, 'Shift+Tab', 1)).toEqual(['it']);
    await expect(page.locator('#it')).not.toHaveAttribute('aria-disabled');
    await app.run(() => it.setAttribute('disabled', ''));
    expect(await focused(app)).toBe('body');
    await expectRestored(app, body);
  });
}

test('focusable alone is a stop, keeps a tabindex of the author, and outlasts a morph', async ({
  app,
  page,
}) => {
  const body = around(`<p id="a" has="focusable">A</p><p has="focusable" tabindex="-1">B</p>
    <svg width="20" height="20"><circle id="c" has="focusable" r="9"/></svg>`);
  await open(app, body);
  await app.run(() => (a.removeAttribute('tabindex'), before.focus()));
  expect(await visit(page, app, 'Tab', 3)).toEqual(['a', 'c', 'after']);
  await expectAccessible(page);
  await expectRestored(app, body);
});

test('a disabled link is not followed, clicked or focused', async ({ app, page }) => {
  await open(app, around('<a id="it" href="#gone" has="disableable" disabled><b>Go</b></a>'));
  await logClicks(app);
  expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
  await clickOn(page, 'b');
  await app.run(() => (it.click(), it.focus()));
  expect([await logged(app), await focused(app), await app.run(() => location.hash)]).toEqual([
    [],
    'body',
    '',
  ]);
  await app.run(() => (it.behaviors.disableable.disabled = false));
  await clickOn(page, 'b');
  expect([await logged(app), await app.run(() => location.hash)]).toEqual([['it'], '#gone']);
});

test('a click on the line after the attribute is set is already refused', async ({ app }) => {
  await open(app, around('<p id="it" has="disableable">It</p>'));
  await logClicks(app);
  expect(await app.logOf(() => (it.click(), it.setAttribute('disabled', ''), it.click()))).toEqual(['it']);
});

test('a disabled scroller is no stop', async ({ app, page }) => {
  const style = 'height: 20px; overflow: auto';
  await open(
    app,
    around(`<div has="focusable disableable" disabled style="${style}"><p>A</p><p>B</p></div>`),
  );
  await logClicks(app);
  expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
});

test('without the option, controls inside still work', async ({ app, page }) => {
  await open(app, around('<div has="disableable" disabled><button id="inner">Inner</button></div>'));
  await logClicks(app);
  expect(await visit(page, app, 'Tab', 1)).toEqual(['inner']);
  await page.keyboard.press('Enter');
  expect(await logged(app)).toEqual(['inner']);
});

test('a disabled subtree has no stop and takes no click', async ({ app, page }) => {
  await open(app, PANEL);
  await logClicks(app);
  expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
  for (const id of ['link', 'fake', 'summary', 'editor']) await clickOn(page, `#${id}`);
  await page.keyboard.type('x');
  expect(await logged(app)).toEqual([]);
  expect(await app.run(() => [location.hash, $('details').open, editor.textContent])).toEqual([
    '',
    false,
    'Text',
  ]);
  await expectAccessible(page);
  await expectRestored(app, PANEL);
});

test('enabling a subtree restores just what was there', async ({ app, page }) => {
  await open(app, PANEL);
  await app.run(() => (panel.removeAttribute('disabled'), before.focus()));
  expect(await visit(page, app, 'Tab', 5)).toEqual(['field', 'link', 'fake', 'editor', 'summary']);
  expect(await app.run(() => [off.disabled, roving.tabIndex, $$('[aria-disabled], [inert]').length])).toEqual(
    [true, -1, 0],
  );
});

test('what the author changes while disabled stays disabled, and holds afterwards', async ({ app, page }) => {
  await open(app, PANEL);
  await app.run(() => {
    field.disabled = true;
    off.disabled = false;
    roving.tabIndex = 0;
    panel.insertAdjacentHTML('beforeend', '<b id="late" has="button">Late</b>');
    after.after(link);
    before.focus();
  });
  expect(await visit(page, app, 'Tab', 2)).toEqual(['after', 'link']);
  await app.run(() => (panel.removeAttribute('disabled'), before.focus()));
  expect(await visit(page, app, 'Tab', 3)).toEqual(['off', 'fake', 'roving']);
  expect(await app.run(() => [field.disabled, late.getAttribute('tabindex')])).toEqual([true, '0']);
});

test('nested disabled subtrees can be enabled in either order', async ({ app }) => {
  const host = 'has="disableable" disableable-subtree disabled';
  for (const order of [
    ['outer', 'inner'],
    ['inner', 'outer'],
  ]) {
    await open(
      app,
      `<div id="outer" ${host}><div id="inner" ${host}><input><b has="button">B</b></div></div>`,
    );
    const states = [];
    for (const id of order) {
      await app.logOf((each) => window[each].removeAttribute('disabled'), id);
      states.push(await app.run(() => [$('input').disabled, $('b').ariaDisabled, $('b').tabIndex]));
    }
    expect(states).toEqual([
      [true, 'true', -1],
      [false, null, 0],
    ]);
  }
});

test('a subtree reaches through slots and shadow roots, later ones too', async ({ app, page }) => {
  await open(
    app,
    around(`<div id="shell"><template shadowrootmode="open">
      <div has="disableable" disableable-subtree disabled><slot></slot></div></template>
      <a href="#a" id="slotted">A</a><x-late></x-late></div>`),
  );
  await app.logOf(() => {
    customElements.define(
      'x-late',
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = '<button id="deep">Deep</button>';
        }
      },
    );
  });
  await app.run(() => before.focus());
  expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
  await app.run(() => (shell.insertAdjacentHTML('beforeend', '<input id="late">'), before.focus()));
  expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
  await app.run(() => (shell.shadowRoot.firstElementChild.removeAttribute('disabled'), before.focus()));
  expect(await visit(page, app, 'Tab', 3)).toEqual(['slotted', 'deep', 'late']);
});

test('the option can be switched while disabled, and a bad one is an error', async ({ app }) => {
  await open(app, '<div id="it" has="disableable" disabled><input></div>');
  await app.logOf(() => (it.behaviors.disableable.props.subtree = true));
  expect(await app.run(() => $('input').disabled)).toBe(true);
  await app.logOf(() => it.setAttribute('disableable-subtree', 'false'));
  expect(await app.run(() => $('input').disabled)).toBe(false);
  expect(await app.run(() => thrown(() => (it.behaviors.disableable.props.subtree = 'yes')))).toContain(
    'invalid-prop',
  );
});

for (const has of ['listbox disableable', 'disableable listbox']) {
  test(`"${has}" is neither a stop nor clickable while disabled`, async ({ app, page }) => {
    const body = around(`<ul id="it" has="${has}" aria-label="It" disabled><li>A</li><li id="b">B</li></ul>`);
    await open(app, body);
    await app.logOf(() => import('hasa/define/listbox').then(() => before.focus()));
    expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
    await clickOn(page, '#b');
    await expect(page.locator('#b')).not.toHaveAttribute('aria-selected', 'true');
    await app.run(() => it.removeAttribute('disabled'));
    await clickOn(page, '#b');
    await expect(page.locator('#b')).toHaveAttribute('aria-selected', 'true');
    expect(await focused(app)).toBe('it');
    await app.logOf(() => it.setAttribute('disabled', ''));
    await expectRestored(app, body);
  });
}
