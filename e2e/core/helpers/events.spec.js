import { expect, test } from '../../support/portable.js';
import { messages, open } from './open.js';

test('a listener hears only while connected, and once after a reconnect', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>');
  const log = await app.logOf(async () => {
    const host = p;
    define('a', (self) =>
      hasa.on(self, ['click', 'ping'], (event, on) => log.push(`${event.type} ${on.id}`)),
    );
    for (const step of [
      () => {},
      () => host.remove(),
      () => document.body.append(host),
      () => host.removeAttribute('has'),
    ]) {
      step();
      await settle();
      host.click();
      host.dispatchEvent(new Event('ping'));
      log.push('|');
    }
  });
  expect(log.join(' ')).toBe('click p ping p | | click p ping p | |');
});

test('delegation finds the match inside the host, also one added later', async ({ app }) => {
  await open(app, '<div class="x"><div id="h" class="x" has="a"><i id="plain"></i></div></div>');
  const log = await app.logOf(() => {
    define('a', (self) => hasa.on(self, 'click', '.x', (_event, match) => log.push(match.id)));
    h.insertAdjacentHTML('beforeend', '<p id="late" class="x"><b id="inner"></b></p>');
    for (const element of [inner, plain, h]) element.click();
  });
  expect(log).toEqual(['late']);
});

test("delegation sees the host's shadow root, and not those of its children", async ({ app }) => {
  const root = (id) => `<template shadowrootmode="open"><button id="${id}"></button><slot></slot></template>`;
  await open(app, `<div id="h" has="a">${root('own')}<p id="child">${root('private')}</p></div>`);
  const log = await app.logOf(() => {
    define('a', (self) => hasa.on(self, 'click', 'button', (_event, match) => log.push(match.id)));
    for (const host of [h, child]) host.shadowRoot.firstChild.click();
  });
  expect(log).toEqual(['own']);
});

test('an event that does not bubble is delegated from its target only', async ({ app }) => {
  await open(app, '<div has="a"><p id="p" class="x"><b id="b"></b></p></div>');
  const log = await app.logOf(() => {
    define('a', (self) => hasa.on(self, 'mouseenter', '.x', (_event, match) => log.push(match.id)));
    for (const element of [p, b]) element.dispatchEvent(new Event('mouseenter'));
  });
  expect(log).toEqual(['p']);
});

test("window and document are the host's own, also after it moves to a frame", async ({ app }) => {
  await open(app, '<p id="p" has="a"></p><iframe id="f" srcdoc=""></iframe>');
  const log = await app.logOf(async () => {
    define('a', (self) => {
      for (const target of ['window', 'document'])
        hasa.on(self, 'ping', ({ detail }) => log.push(`${target} ${detail}`), { target });
    });
    const ping = () => {
      document.dispatchEvent(new CustomEvent('ping', { bubbles: true, detail: 'page' }));
      f.contentDocument.dispatchEvent(new CustomEvent('ping', { bubbles: true, detail: 'frame' }));
    };
    ping();
    hasa.registry.observe(f.contentDocument);
    f.contentDocument.body.append(p);
    await settle();
    ping();
  });
  expect(log).toEqual(['document page', 'window page', 'document frame', 'window frame']);
});

test('once counts only an event that passes the selector', async ({ app }) => {
  await open(app, '<p id="p" has="a"><b id="b"></b></p>');
  const log = await app.logOf(() => {
    define('a', (self) => hasa.on(self, 'click', 'b', () => log.push('heard'), { once: true }));
    for (const element of [p, b, b]) element.click();
  });
  expect(log).toEqual(['heard']);
});

test('a bad selector, key or listener fails at construction, and a throwing listener is reported', async ({
  app,
}) => {
  await open(app, '<p id="p" has="a b c d"></p>');
  await app.run(() => {
    define('a', (self) => hasa.on(self, 'click', '[', () => {}));
    define('b', (self) => hasa.on(self, 'keydown', () => {}, { keys: 'hyper+k' }));
    define('c', (self) => hasa.on(self, 'click', self.misspelt));
    define('d', (self) => hasa.on(self, 'click', () => Promise.reject(new Error('no'))));
    p.click();
  });
  expect(await messages(app)).toEqual([
    expect.stringContaining('constructor-failed'),
    expect.stringContaining('"hyper+k" is no key'),
    expect.stringContaining('invalid-listener'),
    expect.stringContaining('has "d", whose click listener threw: no'),
  ]);
});

test('emit sends a bubbling event under the name of the behavior, from the constructor on', async ({
  app,
}) => {
  await open(app, '<p id="p" has="a"></p>');
  const log = await app.logOf(() => {
    document.addEventListener('a:go', (event) => {
      log.push([event.target.id, event.detail]);
      event.preventDefault();
    });
    define('a', (self) => hasa.emit(self, 'go', 1));
    log.push(hasa.emit(p.behaviors.a, 'go', 2), hasa.emit(p.behaviors.a, 'go', 3, { cancelable: true }));
    log.push(thrown(() => hasa.emit({}, 'go')));
  });
  expect(log).toEqual([['p', 1], ['p', 2], ['p', 3], true, false, expect.stringContaining('not-a-behavior')]);
});

test("relay re-sends an inner event as the behavior's own, and passes a cancel back", async ({ app }) => {
  await open(app, '<p id="p" has="a"><input id="box" type="checkbox"><b id="b"></b></p>');
  const log = await app.logOf(() => {
    define('a', (self) => {
      hasa.relay(self, 'click', { selector: 'input', as: 'toggle' });
      hasa.relay(self, 'a:pick');
    });
    p.addEventListener('a:toggle', (event) => (log.push(event.detail.type), event.preventDefault()));
    p.addEventListener('a:pick', (event) => event.target === p && log.push(event.detail));
    box.click();
    b.click();
    b.dispatchEvent(new CustomEvent('a:pick', { bubbles: true, detail: 7 }));
    log.push(box.checked);
  });
  expect(log).toEqual(['click', 7, false]);
});

test('each connection has its own signal, which a move does not abort', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>');
  const log = await app.logOf(async () => {
    const host = p;
    define('a', (self) => log.push((window.link = hasa.connection(self)).signal.aborted));
    const first = link.signal;
    for (const step of [
      () => document.body.append(host),
      () => host.remove(),
      () => document.body.append(host),
    ]) {
      step();
      await settle();
      log.push([first.aborted, link.signal.aborted]);
    }
  });
  expect(log).toEqual([true, [false, false], [true, true], [true, false]]);
});

test('a helper that is called too late says so', async ({ app }) => {
  await open(app, '<p has="a"></p>');
  await app.run(() =>
    define('a', () => {}, {
      connectedCallback() {
        hasa.on(this, 'click', () => {});
      },
    }),
  );
  expect((await messages(app))[0]).toContain('Call helpers with `this`, from a field or the constructor');
});

test('emit finds the host of an instance that was made before emit loaded', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>');
  const log = await app.logOf(() => {
    define('a', () => {});
    window[Symbol.for('hasa')].state.placements.delete(p.behaviors.a);
    p.addEventListener('a:go', ({ detail }) => log.push(detail));
    hasa.emit(p.behaviors.a, 'go', 1);
  });
  expect(log).toEqual([1]);
});

test("delegation hears, once, the events that stay in the host's shadow root, whenever that came", async ({
  app,
}) => {
  const inside = '<input><slot></slot>';
  await open(
    app,
    `<p id="parsed" has="a"><template shadowrootmode="open">${inside}</template><input></p><p id="late" has="a"><input></p>`,
  );
  const log = await app.logOf((html) => {
    define('a', (self) =>
      hasa.on(self, ['change', 'input', 'invalid'], 'input', ({ type }) => log.push(type)),
    );
    late.attachShadow({ mode: 'open' }).innerHTML = html;
    for (const input of [parsed.shadowRoot.firstChild, late.shadowRoot.firstChild, late.firstChild]) {
      input.dispatchEvent(new Event('change', { bubbles: true }));
      input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      input.dispatchEvent(new Event('invalid'));
    }
    late.removeAttribute('has');
    hasa.registry.flush();
    late.shadowRoot.firstChild.dispatchEvent(new Event('change', { bubbles: true }));
  }, inside);
  expect(log.join(' ')).toBe('change input invalid change input invalid change input invalid');
});

test("the ref option hears the host's own refs, and not those of a nested host", async ({ app }) => {
  await open(
    app,
    `<div id="outer" has="a"><button id="x" a-ref="toggle"><b id="icon"></b></button><i id="plain" ref="toggle"></i>
    <div id="inner" has="a"><button id="y" ref="toggle"></button></div></div>`,
  );
  const log = await app.logOf(() => {
    define('a', (self, host) =>
      hasa.on(self, 'click', (_event, match) => log.push(`${host.id} ${match.id}`), { ref: 'toggle' }),
    );
    for (const element of [icon, plain, y, outer]) element.click();
  });
  expect(log).toEqual(['outer x', 'inner y']);
});

test('the ref option has the selector, the scope and the closed root that refs has', async ({ app }) => {
  await open(
    app,
    `<p has="selected"><b id="b"></b></p><form><p has="scoped"></p><i id="i" ref="x"></i></form><p has="closed"></p>
    <template><u id="u" ref="x"></u></template>`,
  );
  const log = await app.logOf(() => {
    const listen = (self) =>
      hasa.on(self, ['click', 'change'], (_event, { id }) => log.push(id), { ref: 'x' });
    define('selected', (self) => (listen(self), hasa.refs(self, { x: { type: Element, selector: 'b' } })));
    define(
      'scoped',
      (self) => (listen(self), hasa.refs(self, { x: Element }, { scope: (host) => host.parentNode })),
    );
    define('closed', (self) => {
      listen(self);
      hasa.shadow(self, $('template'), { mode: 'closed' });
      window.hidden = hasa.refs(self, { x: Element });
    });
    for (const element of [b, i, hidden.x]) element.click();
    hidden.x.dispatchEvent(new Event('change', { bubbles: true }));
  });
  expect(log).toEqual(['b', 'i', 'u', 'u']);
});
