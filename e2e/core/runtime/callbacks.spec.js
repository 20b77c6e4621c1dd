import { expect, test } from '../../support/portable.js';

const start = (label) =>
  ['new', 'firstConnected', 'connected', 'childrenReady'].map((step) => `${label} ${step}`);

/** Opens a page with a logging `a`, which observes `x` and `y`, and a logging `b`. */
async function open(app, body) {
  await app.open(body);
  return app.logOf(() => {
    customElements.mixin('a', logger('a', { observedAttributes: ['x', 'y'] }));
    customElements.mixin('b', logger('b'));
  });
}

test('the callbacks of a whole life come in order', async ({ app }) => {
  expect(await open(app, '<p id="p" has="a" y="2" x="1" z="3"></p>')).toEqual([
    'a#p new',
    'a#p x: null → 1',
    'a#p y: null → 2',
    'a#p firstConnected',
    'a#p connected',
    'a#p childrenReady',
  ]);
  expect(await app.logOf(() => (window.p = $('p')).remove())).toEqual(['a#p disconnected']);
  expect(await app.logOf(() => document.body.append(p))).toEqual(['a#p connected']);
  expect(await app.logOf(() => p.removeAttribute('has'))).toEqual(['a#p disconnected', 'a#p removed']);
  expect(await app.logOf(() => p.setAttribute('x', '5'))).toEqual([]);
});

test('a name that comes back gets a new instance', async ({ app }) => {
  await open(app, '<p id="p" has="b"></p>');
  await app.logOf(() => p.setAttribute('has', ''));
  expect(await app.logOf(() => p.setAttribute('has', 'b'))).toEqual(start('b#p'));
});

test('a name taken out and put back before the observer ran keeps its instance', async ({ app }) => {
  await open(app, '<p id="p" has="b"></p>');
  const log = await app.logOf(() => {
    p.removeAttribute('has');
    p.setAttribute('has', 'B');
  });
  expect(log).toEqual([]);
});

test('callbacks run before the next microtask, and so before paint', async ({ app }) => {
  await open(app, '');
  const log = await app.run(async () => {
    document.body.innerHTML = '<p id="p" has="b"></p>';
    await Promise.resolve();
    return take();
  });
  expect(log).toEqual(start('b#p'));
});

test('every change of an observed attribute arrives, in order', async ({ app }) => {
  await open(app, '<p id="p" has="a b"></p>');
  const log = await app.logOf(() => {
    p.setAttribute('x', '1');
    p.setAttribute('y', '1');
    p.setAttribute('z', '1');
    p.setAttribute('x', '2');
    p.setAttribute('x', '2');
    p.removeAttribute('x');
  });
  expect(log).toEqual([
    'a#p x: null → 1',
    'a#p y: null → 1',
    'a#p x: 1 → 2',
    'a#p x: 2 → 2',
    'a#p x: 2 → null',
  ]);
});

test('changes made while disconnected arrive as one, before the reconnect', async ({ app }) => {
  await open(app, '<p id="p" has="a" x="0" y="0"></p>');
  const leaving = await app.logOf(() => {
    window.p = $('p');
    p.setAttribute('x', '1');
    p.remove();
    p.setAttribute('x', '2');
  });
  expect(leaving).toEqual(['a#p x: 0 → 1', 'a#p disconnected']);
  const returning = await app.logOf(() => {
    p.setAttribute('x', '3');
    p.setAttribute('y', 'away');
    p.setAttribute('y', '0');
    document.body.append(p);
  });
  expect(returning).toEqual(['a#p x: 1 → 3', 'a#p connected']);
});

test('an attribute set in the same turn as the insert arrives once', async ({ app }) => {
  await open(app, '');
  const log = await app.logOf(() => {
    document.body.innerHTML = '<p id="p" has="a"></p>';
    p.setAttribute('x', '1');
    p.setAttribute('x', '2');
  });
  expect(log.filter((line) => line.includes('→'))).toEqual(['a#p x: null → 2']);
});

test('a move never disconnects, and tells the hosts inside too', async ({ app }) => {
  await open(app, '<div id="d" has="b"><p id="p" has="b"></p></div><section></section>');
  expect(await app.logOf(() => $('section').append(d))).toEqual(['b#d connectedMove', 'b#p connectedMove']);
});

test('a move to another root disconnects and connects', async ({ app }) => {
  await open(app, '<p id="p" has="b"></p><div></div>');
  const log = await app.logOf(() => $('div').attachShadow({ mode: 'open' }).append(p));
  expect(log).toEqual(['b#p disconnected', 'b#p connected']);
});

test('a host disconnects when an ancestor leaves, a shadow host too', async ({ app }) => {
  await open(
    app,
    `<main><p id="p" has="b"></p>
      <div><template shadowrootmode="open"><i id="i" has="b"></i></template></div></main>`,
  );
  expect(await app.logOf(() => $('main').remove())).toEqual(['b#p disconnected', 'b#i disconnected']);
});

test('a host taken out of a parent that was just removed still disconnects', async ({ app }) => {
  await open(app, '<main><p id="p" has="b"></p></main>');
  const log = await app.logOf(() => {
    const host = $('p');
    $('main').remove();
    host.remove();
  });
  expect(log).toEqual(['b#p disconnected']);
});

test('a subtree goes in tree order, and the names of a host left to right and back', async ({ app }) => {
  await open(app, '');
  const entering = await app.logOf(() => {
    document.body.innerHTML =
      '<div id="d" has="b a"><p id="p" has="a"><i id="i" has="a"></i></p><p id="q" has="b">';
  });
  expect(entering).toEqual(['b#d', 'a#d', 'a#p', 'a#i', 'b#q'].flatMap(start));
  expect(await app.logOf(() => d.removeAttribute('has'))).toEqual([
    'a#d disconnected',
    'a#d removed',
    'b#d disconnected',
    'b#d removed',
  ]);
});

test('a host inserted and removed before the observer ran is never constructed', async ({ app }) => {
  await open(app, '');
  const log = await app.logOf(() => {
    document.body.innerHTML = '<p has="a"></p>';
    $('p').remove();
  });
  expect(log).toEqual([]);
});

test('a host appended to a parent that was removed a moment before never connects', async ({ app }) => {
  await open(app, '<main></main>');
  const log = await app.logOf(() => {
    const main = $('main');
    main.remove();
    main.innerHTML = '<p has="a"></p>';
  });
  expect(log).toEqual([]);
});

test('a host that wraps itself while connecting connects once', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  const log = await app.logOf(() => {
    const connected = (element) => {
      const wrapper = document.createElement('div');
      element.replaceWith(wrapper);
      wrapper.append(element);
    };
    customElements.mixin('a', logger('a', {}, { connected }));
  });
  expect(log).toEqual([...start('a#p'), 'a#p connectedMove']);
});

test('a parent reads a child while connecting, and both stay balanced', async ({ app }) => {
  await app.open('<div id="d" has="parent"><p id="p" has="child"></p></div>');
  const log = await app.logOf(() => {
    const connected = () => log.push(`got ${p.behaviors.child.element.id}`);
    customElements.mixin('parent', logger('parent', {}, { connected }));
    customElements.mixin('child', logger('child'));
  });
  expect(log).toEqual([
    ...start('parent#d').slice(0, 3),
    ...start('child#p'),
    'got p',
    'parent#d childrenReady',
  ]);
  expect(await app.logOf(() => d.remove())).toEqual(['parent#d disconnected', 'child#p disconnected']);
});

for (const [step, expected] of [
  ['new', ['a#p new']],
  ['firstConnected', ['a#p new', 'a#p firstConnected']],
  ['connected', ['a#p new', 'a#p firstConnected', 'a#p connected', 'a#p disconnected']],
]) {
  test(`a host that removes itself in ${step} goes no further`, async ({ app }) => {
    await app.open('<p id="p" has="a b"></p>');
    const log = await app.logOf((name) => {
      customElements.mixin('a', logger('a', {}, { [name]: (element) => element.remove() }));
      customElements.mixin('b', logger('b'));
    }, step);
    expect(log).toEqual(expected);
  });
}

test('a behavior that removes its own name finishes its callback first', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  const log = await app.logOf(() => {
    const connected = (element) => {
      hasa.removeBehavior(element, 'a');
      log.push('still connecting');
    };
    customElements.mixin('a', logger('a', {}, { connected }));
  });
  expect(log.slice(2)).toEqual(['a#p connected', 'still connecting', 'a#p disconnected', 'a#p removed']);
});

test('a host that puts itself back while disconnecting connects again', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  await app.logOf(() => {
    customElements.mixin('a', logger('a', {}, { disconnected: (element) => document.body.append(element) }));
  });
  expect(await app.logOf(() => p.remove())).toEqual(['a#p disconnected', 'a#p connected']);
});

test('a class needs no callbacks, and puts nothing on its element', async ({ app }) => {
  await app.open('<p id="p" has="plain"></p>');
  const result = await app.run(() => {
    customElements.mixin('plain', Object.assign(class {}, { observedAttributes: ['id'] }));
    return [Object.keys(p.behaviors), Reflect.ownKeys(p).length, p.outerHTML];
  });
  expect(result).toEqual([['plain'], 0, '<p id="p" has="plain"></p>']);
});
