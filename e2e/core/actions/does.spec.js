import { expect, test } from '../../support/portable.js';
import { codes, messages, open, stopTheClock } from './open.js';

test('actions run left to right, on the nearest host of their name', async ({ app }) => {
  await open(
    app,
    `<div id="outer" has="a b"><div id="inner" has="A" does="ping->a#one">
    <button id="x" does="b#two a#one\n click->a#two"></button></div><button id="y" does="A#one"></button></div>`,
  );
  const log = await app.logOf(() => {
    record('a', 'one', 'two');
    record('b', 'two');
    x.click();
    y.click();
    send(inner, 'ping');
  });
  expect(log).toEqual([
    'outer.two x click',
    'inner.one x click',
    'inner.two x click',
    'outer.one y click',
    'inner.one inner ping',
  ]);
});

test("with no event, it is the element's usual one", async ({ app }) => {
  const usual = {
    '<a>': 'click',
    '<input>': 'input',
    '<input type="checkbox">': 'input',
    '<input type="submit">': 'click',
    '<input type="button">': 'click',
    '<textarea></textarea>': 'input',
    '<select></select>': 'change',
    '<form><input name="matches"><input name="attributes"><input name="addEventListener"></form>': 'submit',
    '<details></details>': 'toggle',
  };
  const html = Object.keys(usual).map((tag) => `<div>${tag.replace('>', ' does="a#go">')}</div>`);
  await open(app, `<div has="a">${html.join('').replace('"a#go"></div>', '"a#go"></a></div>')}</div>`);
  const log = await app.logOf(() => {
    record('a', 'go');
    // Firefox submits a form for a script's event too.
    addEventListener('submit', (event) => event.preventDefault(), { capture: true });
    for (const element of $$('[does]'))
      for (const type of ['click', 'input', 'change', 'submit', 'toggle'])
        send(element, type, { bubbles: false, cancelable: true });
  });
  expect(log.map((line) => line.split(' ').pop())).toEqual(Object.values(usual));
});

test('event names may have colons and dots, and need not bubble', async ({ app }) => {
  await open(
    app,
    `<p id="p" has="@shop/cart"><i id="i"
    does="turbo:load@document->@shop/cart#go shown.bs.modal->@shop/cart#go mouseenter->@shop/cart#go"></i></p>`,
  );
  const log = await app.logOf(() => {
    record('@shop/cart', 'go');
    send(document, 'turbo:load');
    for (const type of ['shown', 'shown.bs.modal', 'mouseenter']) send(i, type, { bubbles: false });
  });
  expect(log).toEqual(['p.go i turbo:load', 'p.go i shown.bs.modal', 'p.go i mouseenter']);
});

test("keys are those of on, and Stimulus's spellings", async ({ app }) => {
  const keys = {
    esc: { key: 'Escape' },
    Escape: { key: 'Escape' },
    up: { key: 'ArrowUp' },
    'shift+left': { key: 'ArrowLeft', shiftKey: true },
    page_down: { key: 'PageDown' },
    space: { key: ' ' },
    'ctrl+k': { key: 'k', ctrlKey: true },
    '.': { key: '.' },
    '-': { key: '-' },
    '#': { key: '#' },
    '@': { key: '@' },
  };
  await open(
    app,
    `<p has="a">${Object.keys(keys)
      .map((key) => `<i does="keydown.${key}->a#go"></i>`)
      .join('')}`,
  );
  const heard = await app.run((presses) => {
    record('a', 'go');
    return $$('i').map((element, index) => {
      for (const init of [presses[index], { ...presses[index], altKey: true }, { key: 'z' }])
        send(element, 'keydown', init);
      return take().length;
    });
  }, Object.values(keys));
  expect(heard).toEqual(Object.keys(keys).map(() => 1));
});

test('prevent, stop, once, self, capture and passive', async ({ app }) => {
  await open(
    app,
    `<div id="h" has="a" does="stop->a#go self->a#go:self capture->a#go:capture wheel@window->a#go:prevent
      passive->a#cancel:passive active->a#cancel:!passive">
    <p id="p" does="prevent->a#go:prevent stop->a#go:stop keydown.a->a#go:once capture->a#go"></p></div>`,
  );
  const log = await app.logOf(() => {
    define('a', (self) =>
      hasa.actions(self, {
        go: ({ type }, { element }) => log.push(`${element.id} ${type}`),
        cancel: (event) => event.preventDefault(),
      }),
    );
    for (const type of ['prevent', 'wheel', 'passive', 'active', 'stop', 'self', 'capture'])
      if (send(p, type)) log.push(`prevented ${type}`);
    send(h, 'self');
    for (const key of 'baa') send(p, 'keydown', { key });
  });
  expect(log).toEqual([
    'p prevent',
    'prevented prevent',
    'h wheel',
    'prevented wheel',
    'prevented active',
    'p stop',
    'h capture',
    'p capture',
    'h self',
    'p keydown',
  ]);
});

test('outside hears each event from elsewhere once, also in a closed shadow root', async ({ app }) => {
  await open(
    app,
    '<div id="h" has="a"><p id="box"></p></div><b id="far" onclick="event.stopPropagation()"></b>',
  );
  const log = await app.logOf(async () => {
    const root = box.attachShadow({ mode: 'closed' });
    root.innerHTML = '<ul id="menu" does="click->a#close:outside"><li></li></ul><i></i>';
    record('a', 'close');
    await settle();
    for (const element of [root.querySelector('li'), root.firstChild, root.lastChild, h, far]) {
      element.click();
      log.push('|');
    }
  });
  expect(log.join(' ').replaceAll('h.close menu click', 'close')).toBe('| | close | close | close |');
});

test('a debounce calls once with the last event, prevents at once, and ends with its host', async ({
  app,
}) => {
  await open(
    app,
    `<div id="h" has="a"><p id="p" does="slow->a#go:debounce:prevent quick->a#go:debounce-150"></p></div>`,
  );
  await stopTheClock(app);
  await app.run(() => define('a', (self) => hasa.actions(self, { go: ({ detail }) => log.push(detail) })));
  const timeline = await app.logOf(() => {
    log.push(send(p, 'slow', { detail: 'first' }));
    elapse(200);
    send(p, 'slow', { detail: 'last' });
    send(p, 'quick', { detail: 'quick' });
    for (const ms of [149, 1, 149, 1]) {
      elapse(ms);
      log.push(ms);
    }
  });
  expect(timeline).toEqual([true, 149, 'quick', 1, 149, 'last', 1]);

  const ended = await app.logOf(async () => {
    const [host, source] = [h, p];
    const does = p.getAttribute('does');
    for (const [detail, change, undo] of [
      ['host left', () => host.remove(), () => document.body.append(host)],
      ['name left', () => host.removeAttribute('has'), () => host.setAttribute('has', 'a')],
      ['action left', () => source.removeAttribute('does'), () => source.setAttribute('does', does)],
      ['moved', () => document.body.append(host), () => {}],
      ['other action added', () => source.setAttribute('does', `a#go ${does}`), () => {}],
    ]) {
      send(source, 'slow', { detail });
      for (const step of [change, undo]) {
        step();
        await settle();
      }
      elapse(300);
    }
  });
  expect(ended).toEqual(['moved', 'other action added']);
});

test('params are read as numbers, booleans, JSON or text, for the named behavior alone', async ({ app }) => {
  await open(
    app,
    `<p has="a"><b id="b" does="a#go" a-id-param="42" data-a-id-param="1" data-a-max-items-param="-1.5"
    a-on-param="true" a-item-param='{"tags":["x"]}' a-zip-param="007" a-big-param="9007199254740993" a-text-param="{hi"
    a-empty-param other-id-param="2" a-param="3" a-__proto__-param='{"polluted":1}'></b></p>`,
  );
  const [params, polluted] = await app.logOf(() => {
    define('a', (self) =>
      hasa.actions(self, { go: (_event, { params }) => log.push(params, !!params.polluted) }),
    );
    b.click();
  });
  expect(params).toMatchObject({
    id: 42,
    maxItems: -1.5,
    on: true,
    item: { tags: ['x'] },
    zip: '007',
    big: '9007199254740993',
    text: '{hi',
    empty: '',
  });
  expect([Object.keys(params).length, polluted]).toEqual([9, false]);
});

test('it follows elements and attributes that come, change and go', async ({ app }) => {
  await open(app, '<div id="h" has="a"></div><div id="other" has="a"></div>');
  const log = await app.logOf(async () => {
    record('a', 'one', 'two');
    const source = Object.assign(document.createElement('p'), { id: 'p' });
    source.setAttribute('does', 'ping@window->a#one');
    for (const step of [
      () => h.append(source),
      () => source.setAttribute('does', 'ping@document->a#two:once'),
      () => source.setAttribute('does', 'ping@document->a#one ping@document->a#two:once'),
      () => other.append(source),
      () => source.remove(),
      () => h.attachShadow({ mode: 'closed' }).append(source),
      () => source.removeAttribute('does'),
    ]) {
      step();
      await settle();
      send(document, 'ping');
      log.push('|');
    }
  });
  expect(log.join(' ').replaceAll(' p ping', '')).toBe('h.one | h.two | h.one | other.one | | h.one | |');
});

test('a listener on the window is removed with its element, and is silent from that very line', async ({
  app,
}) => {
  await open(app, '<div id="h" has="a"><p does="ping@window->a#go"></p></div>');
  const log = await app.logOf(() => {
    record('a', 'go');
    const remove = Reflect.get(EventTarget.prototype, 'removeEventListener');
    EventTarget.prototype.removeEventListener = function (type, ...rest) {
      log.push(`removed ${type}`);
      remove.call(this, type, ...rest);
    };
    h.remove();
    send(window, 'ping');
  });
  expect(log).toEqual(['removed ping']);
});

test('the window is that of the frame that the element is in', async ({ app }) => {
  await open(app, '<p id="p" has="a" does="ping@window->a#go"></p><iframe id="f" srcdoc=""></iframe>');
  const log = await app.logOf(async () => {
    record('a', 'go');
    hasa.registry.observe(f.contentDocument);
    f.contentDocument.body.append(p);
    await settle();
    for (const view of [window, f.contentWindow]) {
      send(view, 'ping');
      log.push('|');
    }
  });
  expect(log).toEqual(['|', 'p.go p ping', '|']);
});

test('what a behavior dispatches as it connects is heard, on its host and inside it', async ({ app }) => {
  const html = '<li id="li" has="item" does="item:ready->list#go"><i id="i" does="ping->list#go"></i></li>';
  await open(app, `<ul id="ul" has="list">${html}</ul>`);
  const heard = ['ul.go li item:ready', 'ul.go i ping'];
  const atFirst = await app.logOf(() => {
    hasa.registry.define('list', recorder('go'));
    define('item', () => {}, {
      connectedCallback(element) {
        hasa.emit(this, 'ready');
        send(element.firstChild, 'ping');
      },
    });
  });
  expect(atFirst).toEqual(heard);
  expect(await app.logOf((markup) => void (ul.innerHTML = markup), html)).toEqual(heard);
});

test('a registry that reads data-has reads data-does, and no other does', async ({ app }) => {
  const button = (id) => `<button id="${id}" does="a#plain" data-does="a#prefixed"></button>`;
  await open(app, `<p id="p" has="a">${button('x')}</p><p id="q" data-has="a">${button('y')}</p>`);
  const log = await app.logOf(async () => {
    record('a', 'plain', 'prefixed');
    new hasa.BehaviorRegistry({ parent: hasa.registry, attribute: 'data-has' }).observe(q);
    await settle();
    x.click();
    y.click();
  });
  expect(log).toEqual(['p.plain x click', 'q.prefixed y click']);
});

test('each slip is one error with the element and the nearest match, and the other actions run', async ({
  app,
}) => {
  await open(
    app,
    `<div id="h" has="search undefined"><b id="b" does="search search#run:prevnt click@widnow->search#run
    keydown.hyper+k->search#run serach#run:prevent tabs#run undefined#run search#rnu:prevent search#secret
    search#constructor search#run"></b></div>`,
  );
  const log = await app.logOf(async () => {
    record('search', 'run');
    await settle();
    log.push(send(b, 'click'), send(b, 'click'));
  });
  expect(log).toEqual(['h.run b click', 'h.run b click', false, false]);
  const unlisted = 'It must be a method, and be listed in actions().';
  expect((await messages(app)).map((message) => message.replace(' <b id="b"> does', ''))).toEqual([
    '[hasa] invalid-action: "search", but it is no action. Write name#method or event->name#method.',
    '[hasa] invalid-action: "search#run:prevnt", but "prevnt" is no option. Did you mean "prevent"?',
    '[hasa] invalid-action: "click@widnow->search#run", but "widnow" is no target. Did you mean "window"?',
    expect.stringContaining('but "hyper+k" is no key.'),
    '[hasa] missing-host: "serach#run:prevent", but no element around it has "serach". Did you mean "search"?',
    '[hasa] missing-host: "tabs#run", but no element around it has "tabs". Put has="tabs" on it or around it.',
    '[hasa] missing-host: "undefined#run", but "undefined" is not defined.',
    '[hasa] unknown-action: "search#rnu:prevent", but "search" has no action "rnu". Did you mean "run"?',
    `[hasa] unknown-action: "search#secret", but "search" has no action "secret". ${unlisted}`,
    `[hasa] unknown-action: "search#constructor", but "search" has no action "constructor". ${unlisted}`,
  ]);
});

test('an action that throws or rejects is reported, and the next one runs', async ({ app }) => {
  await open(app, '<p id="p" has="a" does="a#throws a#rejects a#go"></p>');
  const log = await app.logOf(() => {
    define('a', (self) => {
      hasa.actions(self, { throws: () => JSON.parse(''), rejects: () => Promise.reject(new Error('no')) });
      hasa.actions(self, { go: () => log.push('go') });
    });
    p.click();
  });
  expect(log).toEqual(['go']);
  expect(await codes(app)).toEqual(['callback-failed', 'callback-failed']);
});

test('events that come while a behavior loads are prevented at once, and delivered in order', async ({
  app,
}) => {
  await open(
    app,
    `<div id="outer" has="preset"><i id="i" does="a#one:prevent"></i></div>
    <div id="h" has="a"><b id="b" does="a#one:prevent ping->a#two"></b><u id="gone" does="a#one"></u></div>`,
  );
  const early = await app.logOf(async () => {
    const gate = new Promise((resolve) => (window.release = resolve));
    hasa.defineLazy('a', () => gate.then(() => recorder('one', 'two')));
    hasa.defineLazy('preset', () => gate.then(() => Object.assign(class {}, { requires: ['a'] })));
    await settle();
    log.push(send(b, 'click'), send(b, 'ping'), send(b, 'click'), send(i, 'click'), send(gone, 'click'));
    gone.remove();
  });
  expect(early).toEqual([true, false, true, true, false]);
  const late = await app.logOf(() => release());
  expect(late.filter((line) => line.startsWith('h.'))).toEqual([
    'h.one b click',
    'h.two b ping',
    'h.one b click',
  ]);
  expect(late.filter((line) => !line.startsWith('h.'))).toEqual(['outer.one i click']);
});

test('the click that starts a download is delivered, and one whose download fails is not', async ({
  app,
}) => {
  await open(app, '<p id="p" has="a"><b id="b" does="first->a#go click->a#go"></b></p>');
  const log = await app.logOf(async () => {
    const results = [() => Promise.reject(new Error('offline')), async () => recorder('go')];
    hasa.defineLazy('a', () => results.shift()(), { on: 'interaction' });
    await settle();
    send(b, 'first');
    p.click();
    await settle();
    b.click();
  });
  expect(log).toEqual(['p.go b click']);
  expect(await codes(app)).toEqual(['load-failed']);
});
