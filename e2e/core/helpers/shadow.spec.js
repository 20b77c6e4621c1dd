import { expect, test } from '../../support/portable.js';
import { messages, open } from './open.js';

const TEMPLATE =
  '<template id="t"><b id="title" has="inner"></b><slot name="end">none</slot><slot></slot></template>';

async function start(app, body, options) {
  await open(app, TEMPLATE + body, { imports: [] });
  await app.run((init) => define('a', (self) => (window.view = hasa.shadow(self, t, init))), options);
}

test('a template is stamped once, and behaviors and refs work in it, also in a closed root', async ({
  app,
}) => {
  await open(app, '<template id="t"><b ref="x" has="inner"></b></template><div id="h" has="a"></div>', {
    imports: [],
  });
  const log = await app.logOf(async () => {
    const host = h;
    define('inner', () => log.push('inner'));
    define('a', (self) => {
      window.view = hasa.shadow(self, t, { mode: 'closed' });
      log.push(hasa.refs(self, { x: HTMLElement }).x.localName);
    });
    host.remove();
    await settle();
    document.body.append(host);
    await settle();
    log.push(view.root.children.length, host.shadowRoot);
  });
  expect(log).toEqual(['b', 'inner', 1, null]);
});

test('a declarative root is used as it is, and is left so', async ({ app }) => {
  await start(
    app,
    '<div id="h" has="a"><template shadowrootmode="open"><i id="title">server</i></template></div>',
  );
  expect(
    await app.run(() => [
      view.byId('title').textContent,
      (hasa.removeBehavior(h, 'a'), h.shadowRoot.innerHTML),
    ]),
  ).toEqual(['server', '<i id="title">server</i>']);
});

test("the host's children show again after the behavior leaves, and it can come back", async ({ app }) => {
  await start(app, '<div id="h" has="a"><i slot="end">x</i><i>y</i></div>');
  const log = await app.logOf(() => {
    hasa.removeBehavior(h, 'a');
    log.push(
      h.shadowRoot.innerHTML,
      [...h.children].every((child) => child.assignedSlot),
    );
    hasa.addBehavior(h, 'a');
    log.push(h.shadowRoot.innerHTML === t.innerHTML);
  });
  expect(log).toEqual(['<slot name="end"></slot><slot></slot>', true, true]);
});

test('a host that cannot have a root, a second template, and text as a template are clear errors', async ({
  app,
}) => {
  await start(app, '<ul has="a"></ul><div has="a b"></div><div id="h" has="c"></div>');
  await app.run(() => {
    define('b', (self) => hasa.shadow(self, t));
    define('c', (self) => hasa.shadow(self, '<p>'));
  });
  expect(await messages(app)).toEqual([
    expect.stringContaining('no-shadow-root: <ul has="a"> cannot be given'),
    expect.stringContaining('has the template of "a", so "b" cannot add one'),
    expect.stringContaining('Expected a <template> or a node, but got text'),
  ]);
  expect(await app.run(() => h.shadowRoot)).toBe(null);
});

test("one template fills another's slot, and neither is changed", async ({ app }) => {
  await open(
    app,
    `${TEMPLATE}<template id="u"><p><slot></slot></p></template><div id="h" has="a"></div><div has="b"></div>`,
  );
  const [html, unchanged] = await app.run(() => {
    const before = t.innerHTML + u.innerHTML;
    const both = hasa.fillSlot(hasa.fillSlot(t, u), () => document.createElement('hr'), 'end');
    define('inner', () => {});
    define('a', (self) => hasa.shadow(self, both));
    define('b', (self) => hasa.shadow(self, hasa.fillSlot(t, u, 'nowhere')));
    return [h.shadowRoot.innerHTML, before === t.innerHTML + u.innerHTML];
  });
  expect([html, unchanged]).toEqual(['<b id="title" has="inner"></b><hr><p><slot></slot></p>', true]);
  expect(await messages(app)).toEqual([expect.stringContaining('needs a <slot name="nowhere">')]);
});

test('elements are found by id and checked by class', async ({ app }) => {
  await start(app, '<div has="a"></div>');
  expect(
    await app.run(() => [
      view.byId('title', HTMLElement).localName,
      thrown(() => view.byId('title', HTMLInputElement)),
      thrown(() => view.slot('x')),
    ]),
  ).toEqual([
    'b',
    expect.stringContaining('of the class HTMLInputElement with id="title"'),
    expect.stringContaining('missing-slot'),
  ]);
});

test('white space and fallback are no content', async ({ app }) => {
  await start(app, '<div id="h" has="a"> </div>');
  const log = await app.logOf(() => {
    log.push(view.hasContent(), view.hasContent('end'));
    h.innerHTML = 'text<i slot="end"></i>';
    log.push(view.hasContent(), view.hasContent('end'));
  });
  expect(log).toEqual([false, false, true, true]);
});

for (const slotAssignment of ['named', 'manual']) {
  test(`children are put in ${slotAssignment} slots and in new ones, and left as they were`, async ({
    app,
  }) => {
    const children = '<i id="x" slot="old"></i><i id="y"></i><i id="z"></i>';
    await start(app, `<div id="h" has="a">${children}</div>`, { slotAssignment });
    const log = await app.logOf(() => {
      const shown = (slot) =>
        slot
          .assignedElements()
          .map(({ id }) => id)
          .join();
      view.assign('end', x, y);
      log.push(shown(view.slot('end')));
      view.assign('end', y);
      log.push(shown(view.slot('end')), shown(view.root.appendChild(view.createSlot(z))));
      log.push(thrown(() => view.assign('end', document.body)));
      hasa.removeBehavior(h, 'a');
      log.push(
        h.innerHTML,
        [x, y, z].every((child) => child.assignedSlot),
      );
    });
    expect(log).toEqual(['x,y', 'y', 'z', expect.stringContaining('invalid-slotted'), children, true]);
  });
}

test('a child stays in the slot that it was put in through a morph, and no longer than it is a child', async ({
  app,
}) => {
  await start(app, '<div id="h" has="a"><i id="x"></i></div>');
  const log = await app.logOf(async () => {
    const { Idiomorph } = await import('idiomorph');
    view.assign('end', x);
    await Idiomorph.morph(h, '<div id="h" has="a"><i id="x">new</i></div>');
    await settle();
    log.push(x.assignedSlot.name, x.textContent);
    document.body.append(x);
    x.slot = 'other';
    await settle();
    log.push(x.outerHTML);
  });
  expect(log).toEqual(['end', 'new', '<i id="x" slot="other">new</i>']);
});

test.describe('with the option slots', () => {
  async function startManual(app, body, slots, options) {
    await start(app, `<div id="h" has="a">${body}</div>`, { slots, ...options });
    await app.run(() => {
      window.shown = () =>
        [...view.root.querySelectorAll('slot')]
          .map((slot) =>
            slot
              .assignedNodes()
              .map((node) => node.textContent)
              .join(''),
          )
          .join('|');
    });
  }

  for (const mode of ['open', 'closed']) {
    test(`children go to the slots of a ${mode} root by attribute or selector, and follow changes`, async ({
      app,
    }) => {
      const body =
        '<i id="x" slot="end">x</i>t<i id="y" class="last">y</i><i id="z">z</i><i slot="none">n</i>';
      await startManual(app, body, { end: '.last, :has(b)' }, { mode });
      const log = await app.logOf(async () => {
        log.push(h.innerHTML);
        for (const change of [
          () => {},
          () => x.removeAttribute('slot'),
          () => (y.slot = ''),
          () => z.append(document.createElement('b')),
          () => h.insertAdjacentHTML('afterbegin', '<i class="last">w</i>'),
          () => h.prepend(z),
          () => z.remove(),
          () => view.root.append(Object.assign(document.createElement('slot'), { name: 'none' })),
        ]) {
          change();
          await settle();
          log.push(shown());
        }
      });
      expect(log).toEqual([body, 'xy|tz', 'y|xtz', '|xtyz', 'z|xty', 'wz|xty', 'zw|xty', 'w|xty', 'w|xty|n']);
    });
  }

  test('what the behavior assigns itself stays so, and hasContent is never stale', async ({ app }) => {
    await startManual(app, '<i id="x" slot="end">x</i><i id="y">y</i><i id="z">z</i>', {});
    const log = await app.logOf(async () => {
      x.remove();
      log.push(view.hasContent('end'));
      view.assign('end', z, y);
      h.append('t');
      await settle();
      log.push(shown());
      view.assign('end', y);
      log.push(shown());
      const own = view.root.appendChild(view.createSlot(z));
      await settle();
      log.push(shown());
      own.remove();
      await settle();
      log.push(shown());
    });
    expect(log).toEqual([false, 'zy|t', 'y|zt', 'y|t|z', 'y|zt']);
  });

  test('a generated element shows beside its child, matches no selector, and is no content', async ({
    app,
  }) => {
    await startManual(app, '<i id="x" has="b" slot="end">x</i><i has="b">y</i>', { end: 'u' });
    const log = await app.logOf(async () => {
      define('b', (self, host) => {
        const added = Object.assign(document.createElement('u'), { textContent: '+' });
        hasa.patches(self).keep(added, 'after', host);
      });
      await settle();
      log.push(shown());
      view.assign('end', x.nextSibling);
      log.push(view.hasContent('end'));
    });
    expect(log).toEqual(['x+|y+', false]);
  });

  test('after the behavior leaves, every child shows, later ones too', async ({ app }) => {
    await startManual(app, '<i slot="end">x</i>', {});
    const log = await app.logOf(async () => {
      for (const change of [hasa.removeBehavior, hasa.addBehavior]) {
        change(h, 'a');
        h.append('t');
        await settle();
        log.push(shown());
      }
    });
    expect(log).toEqual(['xt', 'x|tt']);
  });

  test('a bad selector and a root of named slots are clear errors, and attach no root', async ({ app }) => {
    await startManual(app, '', { end: 'i[' });
    await app.run(() => {
      document.body.insertAdjacentHTML('beforeend', '<div id="named" has="b"></div>');
      named.attachShadow({ mode: 'open' });
      define('b', (self) => hasa.shadow(self, t, { slots: {} }));
    });
    expect(await messages(app)).toEqual([
      expect.stringMatching(/invalid-slots.*slot "end" needs a CSS selector, but got "i\["/),
      expect.stringMatching(/invalid-slots.*has a root of named slots/),
    ]);
    expect(await app.run(() => [h.shadowRoot, named.shadowRoot.innerHTML])).toEqual([null, '']);
  });
});
