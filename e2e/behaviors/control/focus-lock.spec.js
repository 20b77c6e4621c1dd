import { expect, test } from '../../support/shared-tab.js';
import { clickOn, expectAccessible, expectRestored, focused, open, visit } from './support.js';

const buttons = (ids) =>
  ids
    .split(' ')
    .map((id) => `<button id="${id}">${id}</button>`)
    .join('');
const around = (html) =>
  `${buttons('before')}<div id="box" has="focus-lock">${html}</div>${buttons('after')}`;

/** Locks `#box`, with focus on `#before`. */
async function lock(app, html, body = around(html)) {
  await open(app, body);
  await app.run(() => {
    before.focus();
    window.lock = box.behaviors['focus-lock'];
    lock.lock();
  });
}

test('Tab goes round both ways, and focus returns on unlock', async ({ app, page }) => {
  const html = `${buttons('a')}<button disabled>No</button><button hidden>No</button>${buttons('b c')}`;
  await lock(app, html);
  expect(await focused(app)).toBe('a');
  expect(await visit(page, app, 'Tab', 4)).toEqual(['b', 'c', 'a', 'b']);
  expect(await visit(page, app, 'Shift+Tab', 3)).toEqual(['a', 'c', 'b']);
  await expectAccessible(page);
  await app.run(() => lock.unlock());
  expect(await focused(app)).toBe('before');
  expect(await visit(page, app, 'Tab', 4)).toEqual(['a', 'b', 'c', 'after']);
});

test('nothing outside gets focus in passing, even when the lock is all of the page', async ({
  app,
  page,
}) => {
  await lock(app, buttons('a b'));
  await app.run(() => {
    for (const outside of [before, after])
      outside.addEventListener('focus', () => errors.push(new Error('left')));
  });
  expect(await visit(page, app, 'Shift+Tab', 2)).toEqual(['b', 'a']);
  expect(await visit(page, app, 'Tab', 2)).toEqual(['b', 'a']);
  await app.run(() => (before.remove(), after.remove()));
  expect(await visit(page, app, 'Tab', 3)).toEqual(['b', 'a', 'b']);
});

test('the attribute and commands lock and unlock, and behaviors inside count as stops', async ({
  app,
  page,
}) => {
  await open(
    app,
    `<button id="before" commandfor="box" command="--lock">Lock</button>
    <div id="box" has="focus-lock" focus-lock-active><b id="a" has="button">A</b>
    <button id="b" commandfor="box" command="--unlock">Unlock</button></div>`,
  );
  expect(await focused(app)).toBe('a');
  await app.run(() => box.removeAttribute('focus-lock-active'));
  await page.click('#before');
  expect([await focused(app), await app.run(() => box.behaviors['focus-lock'].active)]).toEqual(['a', true]);
  await page.click('#b');
  expect([await focused(app), await app.run(() => box.hasAttribute('focus-lock-active'))]).toEqual([
    'before',
    false,
  ]);
});

test('autofocus is preferred, and focus that is taken outside comes back', async ({ app, page }) => {
  await lock(app, buttons('a b c'));
  await app.run(() => (lock.unlock(), (b.autofocus = true), lock.lock()));
  expect(await focused(app)).toBe('b');
  await page.keyboard.press('Tab');
  await clickOn(page, '#after');
  expect(await focused(app)).toBe('c');
  await app.run(() => before.focus());
  expect(await focused(app)).toBe('c');
});

test('the order follows the flat tree', async ({ app, page }) => {
  await lock(
    app,
    `<template shadowrootmode="open"><slot name="top"></slot>${buttons('b')}<slot></slot></template>
    <p><template shadowrootmode="open">${buttons('c d')}</template></p><button id="a" slot="top">a</button>`,
  );
  expect(await visit(page, app, 'Tab', 5)).toEqual(['b', 'c', 'd', 'a', 'b']);
  expect(await visit(page, app, 'Shift+Tab', 3)).toEqual(['a', 'd', 'c']);
});

for (const mode of ['open', 'closed']) {
  test(`a lock in a shadow root that is ${mode} holds what is slotted into it`, async ({ app, page }) => {
    await open(app, `${buttons('before')}<div id="shell">${buttons('a b')}</div>${buttons('after')}`);
    await app.logOf((each) => {
      before.focus();
      window.root = shell.attachShadow({ mode: each });
      root.innerHTML =
        '<button>Out</button><div has="focus-lock" focus-lock-active><slot></slot></div><button>Out</button>';
    }, mode);
    expect(await visit(page, app, 'Tab', 3)).toEqual(['b', 'a', 'b']);
    await app.run(() => root.firstChild.focus());
    expect(await focused(app)).toBe('b');
  });
}

test('a radio group is one stop, checked or not', async ({ app, page }) => {
  const group = (name) =>
    [1, 2, 3].map((n) => `<input type="radio" name="${name}" id="${name}${n}">`).join('');
  await lock(app, `${group('x')}${buttons('a')}${group('y')}`);
  expect(await visit(page, app, 'Tab', 3)).toEqual(['a', 'y1', 'x1']);
  await page.keyboard.press('ArrowDown');
  expect(await visit(page, app, 'Tab', 3)).toEqual(['a', 'y1', 'x2']);
  expect(await visit(page, app, 'Shift+Tab', 3)).toEqual(['y1', 'a', 'x2']);
});

test('a form with a field named "children" has all its stops', async ({ app, page }) => {
  await lock(app, '<form><input id="a" name="adults"><input id="b" name="children"></form>');
  expect(await visit(page, app, 'Tab', 2)).toEqual(['b', 'a']);
});

test('text that scrolls is a stop', async ({ app, page }) => {
  await lock(
    app,
    `<div id="terms" style="height: 20px; overflow: auto"><p>A</p><p>B</p></div>${buttons('a')}`,
  );
  expect(await visit(page, app, 'Tab', 3)).toEqual(['a', 'terms', 'a']);
  expect(await visit(page, app, 'Shift+Tab', 2)).toEqual(['terms', 'a']);
});

test('a positive tabindex sets the order', async ({ app, page }) => {
  await lock(
    app,
    `${buttons('c')}<button id="b" tabindex="2">b</button><button id="a" tabindex="1">a</button>`,
  );
  expect(await visit(page, app, 'Tab', 3)).toEqual(['b', 'c', 'a']);
  expect(await visit(page, app, 'Shift+Tab', 3)).toEqual(['c', 'b', 'a']);
});

test('the parts of a field at the end are each visited', async ({ app, page }) => {
  await lock(app, `${buttons('a')}<input id="date" type="date">`);
  const ids = await visit(page, app, 'Tab', 6);
  expect(ids.slice(0, 3)).toEqual(['date', 'date', 'date']);
  expect(new Set(ids)).toEqual(new Set(['date', 'a']));
});

test('Tab goes through a frame at the end, and round', async ({ app, page }) => {
  await lock(app, `${buttons('a')}<iframe id="frame" srcdoc="<button>In</button>"></iframe>`);
  await app.run(() => after.remove());
  await expect(page.frameLocator('#frame').locator('button')).toBeVisible();
  const ids = [];
  while (ids.length < 4 && !ids.includes('a')) {
    ids.push(...(await visit(page, app, 'Tab', 1)));
    await app.run(() => new Promise((resolve) => setTimeout(resolve)));
  }
  expect([...new Set(ids)]).toEqual(['frame', 'a']);
  expect(await app.run(() => box.children.length)).toBe(2);
});

test('an empty lock holds focus, and goes on when it gets a stop', async ({ app, page }) => {
  await lock(app, 'Nothing');
  expect([...(await visit(page, app, 'Tab', 2)), ...(await visit(page, app, 'Shift+Tab', 1))]).toEqual([
    'box',
    'box',
    'box',
  ]);
  await app.run(() => box.insertAdjacentHTML('beforeend', '<button id="a">a</button>'));
  expect(await visit(page, app, 'Tab', 2)).toEqual(['a', 'a']);
  expect(await app.run(() => box.hasAttribute('tabindex'))).toBe(false);
});

test('a hidden lock holds nothing', async ({ app, page }) => {
  await lock(app, buttons('a'));
  await app.run(() => ((box.hidden = true), before.focus()));
  expect(await visit(page, app, 'Tab', 1)).toEqual(['after']);
});

for (const [id, key, next] of [
  ['b', 'Tab', 'c'],
  ['b', 'Shift+Tab', 'a'],
  ['c', 'Tab', 'a'],
  ['a', 'Shift+Tab', 'c'],
]) {
  test(`${key} goes on to ${next} from where ${id} was removed or disabled`, async ({ app, page }) => {
    for (const removed of [true, false]) {
      await lock(app, `<p>${buttons('a')}</p><p>${buttons('b')}</p><p>${buttons('c')}</p>`);
      await page.locator(`#${id}`).focus();
      await app.run(
        (remove) => (remove ? $(':focus').parentNode.remove() : ($(':focus').disabled = true)),
        removed,
      );
      expect(await visit(page, app, key, 1)).toEqual([next]);
    }
  });
}

test('a Tab that the page prevents stays where it is', async ({ app, page }) => {
  await lock(app, `${buttons('a')}<textarea id="editor"></textarea>`);
  await app.run(() => editor.addEventListener('keydown', (event) => event.preventDefault()));
  expect(await visit(page, app, 'Tab', 2)).toEqual(['editor', 'editor']);
});

test('locks nest, and can end in either order', async ({ app, page }) => {
  const body = `${around(buttons('a b'))}<div id="other" has="focus-lock">${buttons('x y')}</div>`;
  await lock(app, '', body);
  await app.run(() => (b.focus(), other.behaviors['focus-lock'].lock()));
  expect(await visit(page, app, 'Tab', 2)).toEqual(['y', 'x']);
  await app.run(() => other.behaviors['focus-lock'].unlock());
  expect([await focused(app), ...(await visit(page, app, 'Tab', 1))]).toEqual(['b', 'a']);
  await app.run(() => (other.behaviors['focus-lock'].lock(), lock.unlock()));
  expect(await focused(app)).toBe('x');
  await app.run(() => other.remove());
  expect(await focused(app)).toBe('before');
});

test('grab holds focus in a subtree until release', async ({ app, page }) => {
  await lock(app, `${buttons('a')}<p id="part">${buttons('b c')}</p>`);
  await app.run(() => lock.grab(part));
  expect(await visit(page, app, 'Tab', 2)).toEqual(['c', 'b']);
  await app.run(() => lock.release());
  expect([await focused(app), ...(await visit(page, app, 'Shift+Tab', 1))]).toEqual(['a', 'c']);
  expect(await app.run(() => thrown(() => lock.grab(null)))).toContain('invalid-element');
});

test('a native modal dialog above a lock has focus to itself', async ({ app, page }) => {
  await lock(app, '', `${around(buttons('a'))}<dialog>${buttons('x y')}</dialog>`);
  await app.run(() => $('dialog').showModal());
  expect(await visit(page, app, 'Tab', 1)).toEqual(['y']);
  expect(await visit(page, app, 'Escape', 1)).toEqual(['a']);
});

test('removing the name returns focus and the markup', async ({ app }) => {
  await lock(app, 'Nothing');
  await expectRestored(app, around('Nothing'));
  expect(await focused(app)).toBe('before');
});
