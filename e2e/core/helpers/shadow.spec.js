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
