import { expect, test } from '../../support/portable.js';
import { codes, open } from './open.js';

async function start(app, body) {
  await open(app, body);
  await app.run(() => {
    window.ids = (items) => items.map(({ id }) => id).join(' ');
    window.withRefs = (spec, options, members) =>
      define('a', (self) => (self.refs = hasa.refs(self, spec, options)), members);
    window.listening = {
      refConnectedCallback: (name, { id }) => log.push(`+${name} ${id}`),
      refDisconnectedCallback: (name, { id }) => log.push(`-${name} ${id}`),
    };
  });
}

test('refs are one, optional or a list, in the host or its shadow root', async ({ app }) => {
  await start(
    app,
    `<div id="h" has="a" ref="items"><template shadowrootmode="open"><i id="s" ref="items"></i></template>
    <button id="b" data-ref="save-button items"></button><p><i id="i" ref="items"></i></p></div>`,
  );
  const found = await app.run(() => {
    withRefs({
      saveButton: HTMLButtonElement,
      items: [HTMLElement],
      hint: { type: Element, optional: true },
    });
    const { refs } = h.behaviors.a;
    return [refs.saveButton.id, ids(refs.items), refs.hint === undefined];
  });
  expect(found).toEqual(['b', 's b i', true]);
});

test('a ref is looked for only when read, kept until the page changes, and never stale', async ({ app }) => {
  await start(app, '<div id="h" has="a"><i id="i" ref="items"></i><i id="j"></i></div>');
  const log = await app.logOf(async () => {
    let searches = 0;
    const search = Reflect.get(Element.prototype, 'querySelectorAll');
    Element.prototype.querySelectorAll = function (selector) {
      searches++;
      return search.call(this, selector);
    };
    withRefs({ items: [HTMLElement] });
    const host = h;
    const { refs } = host.behaviors.a;
    log.push(searches, refs.items === refs.items, searches);
    j.setAttribute('ref', 'items');
    log.push(ids(refs.items));
    i.remove();
    log.push(ids(refs.items));
    host.attachShadow({ mode: 'open' }).innerHTML = '<i id="s" ref="items"></i>';
    log.push(ids(refs.items));
    host.remove();
    await settle();
    host.replaceChildren();
    log.push(ids(refs.items));
  });
  expect(log).toEqual([0, true, 1, 'i j', 'j', 's j', 's']);
});

test('a nested host keeps its own refs, however it has the behavior', async ({ app }) => {
  const item = (id) => `<i id="${id}" ref="items"></i>`;
  await start(
    app,
    `<div id="h" has="a"><div id="n" has="A" ref="items">${item('x')}</div><div has="preset">${item('y')}</div>
    <my-box>${item('z')}</my-box><div has="other">${item('own')}</div></div>`,
  );
  const log = await app.logOf(() => {
    customElements.define('my-box', hasa.mix(HTMLElement).with('a'));
    customElements.mixin(
      'preset',
      class {
        static requires = ['a'];
      },
    );
    define('other', () => {});
    withRefs({ items: [HTMLElement] });
    log.push(ids(h.behaviors.a.refs.items), ids(n.behaviors.a.refs.items));
    n.removeAttribute('has');
    log.push(ids(h.behaviors.a.refs.items));
  });
  expect(log).toEqual(['n own', 'x', 'n x own']);
});

test('a missing ref, and one of another class, are clear errors', async ({ app }) => {
  await start(app, '<div id="h" has="a"><p ref="total"></p></div>');
  const errors = await app.run(() => {
    withRefs({ total: HTMLOutputElement, up: HTMLButtonElement });
    return ['up', 'total'].map((name) => thrown(() => h.behaviors.a.refs[name]));
  });
  expect(errors).toEqual([
    '[hasa] missing-ref: <div id="h" has="a"> needs an element with ref="up" for "a".',
    '[hasa] invalid-ref: <div id="h" has="a"> has <p> as its ref "total", which must be of the class HTMLOutputElement.',
  ]);
});

test('the class check holds in a frame, and on a form with awkward field names', async ({ app }) => {
  await start(
    app,
    `<iframe id="f" srcdoc="<form has=a><input id=i name=querySelectorAll ref=x></form>"></iframe>`,
  );
  const id = await app.run(() => {
    hasa.registry.observe(f.contentDocument);
    withRefs({ x: HTMLInputElement });
    return hasa.behaviorsOf(f.contentDocument.forms[0]).a.refs.x.id;
  });
  expect(id).toBe('i');
});

test('the scope can be changed, and a function follows the host', async ({ app }) => {
  await start(
    app,
    '<section><p id="h" has="a"></p><i id="i" ref="x"></i></section><section><i id="j" ref="x"></i></section>',
  );
  expect(
    await app.logOf(() => withRefs({ x: Element }, { scope: (host) => host.closest('section') }, listening)),
  ).toEqual(['+x i']);
  expect(await app.logOf(() => j.before(h))).toEqual(['-x i', '+x j']);
});

test('a behavior is told when refs come and go, and of all at a connect and a disconnect', async ({
  app,
}) => {
  await start(app, '<div id="h" has="a"><i id="i" ref="x"></i><i id="j"></i></div>');
  expect(await app.logOf(() => withRefs({ x: [HTMLElement] }, {}, listening))).toEqual(['+x i']);
  expect(await app.logOf(() => (j.setAttribute('data-ref', 'x'), i.remove()))).toEqual(['-x i', '+x j']);
  expect(await app.logOf(() => h.prepend(j))).toEqual([]);
  expect(await app.logOf(() => h.remove())).toEqual(['-x j']);
});

test('the callbacks wait for a custom element, and skip an element of a wrong class', async ({ app }) => {
  await start(app, '<div id="h" has="a"><my-box id="box" ref="x"></my-box><i ref="x"></i></div>');
  expect(
    await app.logOf(() => withRefs({ x: [(window.Box = class extends HTMLElement {})] }, {}, listening)),
  ).toEqual([]);
  expect(await app.logOf(() => customElements.define('my-box', Box))).toEqual(['+x box']);
  expect(await codes(app)).toEqual(['invalid-ref']);
});

test("an owned ref is that behavior's alone, and hides the plain ones of its name", async ({ app }) => {
  await start(
    app,
    `<div id="h" has="a"><i id="plain" ref="input items"></i><i id="theirs" b-ref="input items hint"></i>
    <i id="mine" a-ref="input items"></i><i id="too" data-a-ref="items"></i><p has="a"><i a-ref="items"></i></p></div>`,
  );
  const log = await app.logOf(() => {
    withRefs({ input: Element, items: [Element], hint: { type: Element, optional: true } });
    const { refs } = h.behaviors.a;
    log.push(refs.input.id, ids(refs.items), !!refs.hint);
    mine.removeAttribute('a-ref');
    too.removeAttribute('data-a-ref');
    log.push(refs.input.id, ids(refs.items));
  });
  expect(log).toEqual(['mine', 'mine too', false, 'plain', 'plain']);
});

test('a name that is no CSS name can own a ref', async ({ app }) => {
  await start(app, '<p id="p" has="3D.view"><i id="i" 3d.view-ref="x"></i></p>');
  const found = await app.run(() => {
    define('3D.view', (self) => (self.refs = hasa.refs(self, { x: Element })));
    return p.behaviors['3D.view'].refs.x.id;
  });
  expect(found).toBe('i');
});

test('an entry with a selector finds unmarked elements, and is never stale', async ({ app }) => {
  await start(
    app,
    `<div id="h" has="a"><input id="x" type="checkbox"><input id="y" type="checkbox" checked>
    <p has="a"><input type="checkbox" checked class="on"></p></div>`,
  );
  const log = await app.logOf(() => {
    const on = { type: Element, selector: '.on' };
    withRefs({ ticked: { type: [HTMLInputElement], selector: ':checked' }, on });
    const { refs } = h.behaviors.a;
    log.push(ids(refs.ticked), refs.ticked === refs.ticked);
    x.checked = true;
    log.push(
      ids(refs.ticked),
      thrown(() => refs.on),
    );
  });
  expect(log).toEqual(['y', true, 'x y', expect.stringContaining('needs an element that matches ".on"')]);
});

test("the callbacks follow a selector's attributes, and a bad selector fails at construction", async ({
  app,
}) => {
  await start(app, '<div id="h" has="a b"><i id="i" class="on"></i><i id="j"></i></div>');
  expect(await app.logOf(() => withRefs({ x: { type: [Element], selector: '.on' } }, {}, listening))).toEqual(
    ['+x i'],
  );
  expect(await app.logOf(() => ((i.className = ''), (j.className = 'on')))).toEqual(['-x i', '+x j']);
  await app.run(() => define('b', (self) => hasa.refs(self, { x: { type: Element, selector: '[' } })));
  expect(await codes(app)).toEqual(['invalid-spec']);
});

test('a ref that the parser has not reached says that the page is still loading', async ({ app }) => {
  // WebKit holds module scripts back until the page is parsed, so this is a classic one.
  app.serve(
    '/loading',
    `${app.head()}<script>
      import('hasa').then((hasa) => hasa.registry.define('a', class {
        refs = hasa.refs(this, { total: HTMLOutputElement });
        connectedCallback() { log.push(thrown(() => this.refs.total)); fetch('/connected'); }
        childrenReadyCallback() { log.push(this.refs.total.id); }
      }));
    </script><div has="a"><script src="/held.js"></script><output id="o" ref="total"></output></div>`,
  );
  const connected = new Promise((resolve) =>
    app.serve('/connected', (_request, response) => resolve(response.end())),
  );
  app.serve('/held.js', (_request, response) => connected.then(() => response.end()));
  await app.goto('/loading');
  expect(await app.logOf(() => {})).toEqual([
    expect.stringMatching(/missing-ref: .*still loading.*defer.*childrenReadyCallback/),
    'o',
  ]);
});

test('all instances share one observer, and each hears only of its own refs', async ({ app }) => {
  await start(app, '<p has="a"></p>'.repeat(50));
  const observers = await app.run(() => {
    let count = 0;
    define('starts-the-runtime', () => {});
    window.MutationObserver = class extends MutationObserver {
      counted = ++count;
    };
    withRefs({ x: [Element] }, {}, listening);
    return count;
  });
  expect(observers).toBe(1);
  expect(await app.logOf(() => ($$('p')[7].innerHTML = '<b><i id="i" ref="x"></i></b>'))).toEqual(['+x i']);
  expect(await app.logOf(() => $('p').append(i.parentNode))).toEqual(
    expect.arrayContaining(['-x i', '+x i']),
  );
});

test('two behaviors that take one plain ref are warned of, once @development', async ({ app }) => {
  await start(
    app,
    `<div has="a"><div has="b"><input ref="input"><input a-ref="own" ref="own"></div></div>`.repeat(2),
  );
  const warned = await app.run(() => {
    for (const name of 'ab') {
      define(name, (self) => (self.refs = hasa.refs(self, { input: Element, own: Element })));
      for (const host of $$(`[has=${name}]`)) Object.values(host.behaviors[name].refs);
    }
    return warnings;
  });
  expect(warned).toEqual([
    '[hasa] shared-ref: <input> is the ref "input" of both "a" and "b". Name its owner, as in a-ref="input" or b-ref="input".',
  ]);
});
