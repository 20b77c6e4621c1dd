import { expect, test } from '../../support/portable.js';
import { codes, open } from './open.js';

async function start(app, body) {
  await open(app, body);
  return app.run(() => {
    window.ids = (items) => items.map(({ id }) => id).join('');
    define('list', (self) => {
      window.list = hasa.children(self, ({ added, removed }) =>
        log.push(`+${ids(added)} -${ids(removed)} =${ids(list.items)}`),
      );
    });
    return ids(list.items);
  });
}

test('the items are the children that show, and are never stale', async ({ app }) => {
  const body =
    '<div id="h" has="list">text<p id="a"></p><script></script><style></style><link><template></template><p id="b"></p></div>';
  expect(await start(app, body)).toBe('ab');
  const log = await app.logOf(() => {
    log.push(list.items === list.items);
    h.append(Object.assign(document.createElement('p'), { id: 'c' }));
    log.push(ids(list.items));
    a.remove();
  });
  expect(log).toEqual([true, 'abc', '+c -a =bc']);
});

test('a new order is a change, and text or a script is not', async ({ app }) => {
  await start(app, '<div id="h" has="list"><p id="a"></p><p id="b"></p></div>');
  expect(await app.logOf(() => h.append(a))).toEqual(['+ - =ba']);
  expect(await app.logOf(() => h.append('text', document.createElement('script')))).toEqual([]);
});

test('items come through nested slots, with fallback content while nothing is assigned', async ({ app }) => {
  const body = `<div id="outer"><template shadowrootmode="open"><div><template shadowrootmode="open"><div has="list"><p id="x"></p><slot></slot></div></template><slot><p id="f"></p></slot></div></template><p id="a"></p></div>`;
  expect(await start(app, body)).toBe('xa');
  expect(await app.logOf(() => (a.remove(), log.push(ids(list.items))))).toEqual(['xf', '+f -a =xf']);
  expect(await app.logOf(() => (outer.innerHTML = '<p id="b"></p>'))).toEqual(['+b -f =xb']);
});

test('a disconnected host is read afresh, and tells of nothing', async ({ app }) => {
  await start(app, '<div id="h" has="list"><p id="a"></p><p id="b"></p></div>');
  await app.logOf(() => (window.host = h).remove());
  expect(await app.logOf(() => (host.firstChild.remove(), log.push(ids(list.items))))).toEqual(['b']);
  expect(await app.logOf(() => document.body.append(host))).toEqual([]);
  expect(await app.logOf(() => b.remove())).toEqual(['+ -b =']);
});

test('a callback that adds children without end does not hang the tab', async ({ app }) => {
  await open(app, '<div id="h" has="list"></div>');
  await app.run(() => {
    const grow = () => h.replaceChildren(document.createElement('p'));
    define('list', (self) => hasa.children(self, grow));
    grow();
  });
  expect(await codes(app)).toEqual(['endless-loop']);
});

async function startWithText(app, body) {
  await open(app, body);
  return app.run(() => {
    const onChange = ({ oldText, added }) => log.push(`${oldText} → ${list.text}, +${added.length}`);
    define('list', (self) => (window.list = hasa.children(self, onChange, { text: true })));
    return list.text;
  });
}

test('the text is never stale, and with the option a change of it is heard', async ({ app }) => {
  const body = '<div id="h" has="list">a<b id="b">b<style></style></b><!-- c --><script>"d"</script></div>';
  expect(await startWithText(app, body)).toBe('ab');
  expect(await app.logOf(() => ((b.firstChild.data = 'B'), log.push(list.text)))).toEqual([
    'aB',
    'ab → aB, +0',
  ]);
  expect(await app.logOf(() => h.insertAdjacentHTML('beforeend', '<i>c</i>'))).toEqual(['aB → aBc, +1']);
  expect(await app.logOf(() => (b.lastChild.append('p {}'), (h.firstChild.data = 'a')))).toEqual([]);
  expect(await app.logOf(() => (hasa.removeBehavior(h, 'list'), b.append('!')))).toEqual([]);
});

test('text is heard through nested slots', async ({ app }) => {
  const body = `<div id="outer"><template shadowrootmode="open"><div><template shadowrootmode="open"><div has="list"><b><slot></slot></b></div></template><slot>none</slot></div></template>a</div>`;
  expect(await startWithText(app, body)).toBe('a');
  expect(await app.logOf(() => (outer.firstChild.data = 'b'))).toEqual(['a → b, +0']);
  expect(await app.logOf(() => outer.replaceChildren())).toEqual(['b → none, +0']);
});

test('lists share an observer, and one that leaves does not deafen another on its host', async ({ app }) => {
  await open(app, '<div id="h" has="a b"></div>' + '<div has="a"></div>'.repeat(20));
  const log = await app.logOf(() => {
    // The first definition makes the runtime's own.
    define('first', () => {});
    let observers = 0;
    window.MutationObserver = class extends MutationObserver {
      counted = observers++;
    };
    for (const name of ['a', 'b']) define(name, (self) => hasa.children(self, () => log.push(name)));
    hasa.removeBehavior(h, 'a');
    h.append(document.createElement('p'));
    log.push(observers);
  });
  expect(log).toEqual([1, 'b']);
});
