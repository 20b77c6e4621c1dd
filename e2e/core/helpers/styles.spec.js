import { expect, test } from '../../support/portable.js';
import { codes, messages, open } from './open.js';

const CSS = { 'content-type': 'text/css', 'cache-control': 'no-store' };

async function start(app, body, options) {
  await open(app, body, options);
  await app.run(() => {
    window.order = (element, pseudo) => getComputedStyle(element, pseudo).order;
    window.count = (root = document) => root.adoptedStyleSheets.length;
  });
}

test('a sheet is parsed once, adopted once a root, and released by its last user', async ({ app }) => {
  await start(
    app,
    '<p id="p" has="a"></p><p id="q" has="b"></p><div id="h"><template shadowrootmode="open"><p has="a"></p></template></div>',
  );
  const log = await app.logOf(() => {
    for (const name of ['a', 'b']) define(name, (self) => hasa.styles(self, 'p { order: 1 }'));
    const root = h.shadowRoot;
    log.push(
      count(),
      order(p),
      order(root.firstChild),
      root.adoptedStyleSheets[0] === document.adoptedStyleSheets[0],
    );
    hasa.removeBehavior(p, 'a');
    log.push(count());
    hasa.removeBehavior(q, 'b');
    log.push(count(), count(root));
  });
  expect(log).toEqual([1, '1', '1', true, 1, 0, 1]);
});

test('every kind of source works, under a strict policy', async ({ app }) => {
  app.serve('/c.css', '#c { order: 1 }', CSS);
  const policy = "default-src 'self'; script-src 'self' 'nonce-test'; require-trusted-types-for 'script'";
  const hosts = 'abcdefg'
    .split('')
    .map((id) => `<p id="${id}" has="x"></p>`)
    .join('');
  await start(app, hosts, { headers: { 'content-security-policy': policy } });
  await app.run(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('#b { order: 1 }');
    const sources = [
      '#a { order: 1 }',
      sheet,
      new URL('/c.css', location.href),
      { css: '#d { order: 1 }', media: 'screen' },
      Promise.resolve('#e { order: 1 }'),
      Promise.resolve({ default: '#f { order: 1 }' }),
      { css: Promise.resolve('#g { order: 1 }'), media: 'print' },
    ];
    define('x', (self) => hasa.styles(self, ...sources));
  });
  await expect
    .poll(() =>
      app.run(
        () =>
          $$('p')
            .map((p) => order(p))
            .join('') + count(),
      ),
    )
    .toBe('11111107');
});

test('a URL is fetched once, keeps its place in the order, and its own URLs stay relative to it', async ({
  app,
}) => {
  let requests = 0;
  app.serve('/css/a.css', (_request, response) => {
    requests++;
    response.writeHead(200, CSS).end('p { order: 1; list-style-image: url(../img/dot.png) }');
  });
  await start(app, '<p id="p" has="a"></p><p has="a"></p>');
  await app.run(() =>
    define('a', (self) => hasa.styles(self, new URL('/css/a.css', location.href), 'p { order: 2 }')),
  );
  await expect.poll(() => app.run(() => count())).toBe(2);
  expect(await app.run(() => [order(p), getComputedStyle(p).listStyleImage])).toEqual([
    '2',
    `url("${app.origin}/img/dot.png")`,
  ]);
  expect(requests).toBe(1);
});

test("the page's own CSS wins at any specificity, unless the layer is off", async ({ app }) => {
  await start(app, '<style>* { order: 9 }</style><p id="p" has="a"></p><p id="q"></p>');
  const orders = await app.run(() => {
    define('a', (self) => hasa.styles(self, '#p#p { order: 1 }', { css: '#q { order: 1 }', layer: false }));
    return [order(p), order(q)];
  });
  expect(orders).toEqual(['9', '1']);
});

test('a host opts out, even while another in its root does not', async ({ app }) => {
  const host = (id, rest) => `<div id="${id}" has="a" ${rest}><b title="a, ::b"></b></div>`;
  await start(app, host('on', '') + host('off', 'data-unstyled'));
  const log = await app.logOf(async () => {
    const css = `i, div:not(i, u) { order: 1 } @media screen { div > [title="a, ::b"] { order: 2 } }
      div { &::before { content: ""; order: 3 } }`;
    define('a', (self) => hasa.styles(self, css));
    for (const each of [on, off]) log.push(order(each) + order(each.firstChild) + order(each, '::before'));
    on.toggleAttribute('data-unstyled');
    await settle();
    log.push(count());
  });
  expect(log).toEqual(['123', '000', 0]);
});

test("styles go in a host's own shadow root, where :host and ::slotted work", async ({ app }) => {
  await start(app, '<div id="h" has="a"><p id="p"></p></div>');
  const orders = await app.run(() => {
    const css = ':host { order: 1 } ::slotted(p) { order: 2 }';
    define('a', (self) => hasa.styles(self, { css, root: hasa.shadow(self).root }));
    return [order(h), order(p), count()];
  });
  expect(orders).toEqual(['1', '2', 0]);
});

test('styles follow a host into a frame', async ({ app }) => {
  await start(app, '<p id="p" has="a"></p><iframe id="f" srcdoc=""></iframe>');
  const result = await app.run(async () => {
    const host = p;
    define('a', (self) => hasa.styles(self, 'p { order: 1 }'));
    hasa.registry.observe(f.contentDocument);
    f.contentDocument.body.append(host);
    await settle();
    return [order(host), count()];
  });
  expect(result).toEqual(['1', 0]);
});

test('a failed fetch is reported once, the rest works, and a later host tries again', async ({ app }) => {
  await start(app, '<p id="p" has="a"></p><p has="a"></p>');
  await app.run(() =>
    define('a', (self) => hasa.styles(self, new URL('/late.css', location.href), 'p { order: 1 }')),
  );
  await expect.poll(() => app.run(() => errors.length)).toBe(1);
  expect(await messages(app)).toEqual([
    expect.stringMatching(/styles-failed: <p id="p".*late\.css \(status 404\)/),
  ]);
  expect(await app.run(() => [order(p), !!p.behaviors.a])).toEqual(['1', true]);

  app.serve('/late.css', 'b { order: 2 }', CSS);
  await app.run(() => p.after(p.cloneNode()));
  await expect.poll(() => app.run(() => count())).toBe(2);
});

test('a source that arrives after its behavior left is not adopted', async ({ app }) => {
  await start(app, '<p id="p" has="a"></p>');
  const left = await app.run(async () => {
    define('a', (self) => hasa.styles(self, Promise.resolve('p { order: 1 }')));
    hasa.removeBehavior(p, 'a');
    await settle();
    return count();
  });
  expect(left).toBe(0);
});

test('what is no source is refused', async ({ app }) => {
  await start(app, '<p has="a"></p>');
  await app.run(() => define('a', (self) => hasa.styles(self, undefined)));
  expect(await codes(app)).toEqual(['invalid-styles']);
});

test('a path given as text gets a warning @development', async ({ app }) => {
  await start(app, '<p has="a"></p>');
  const warned = await app.run(() => (define('a', (self) => hasa.styles(self, './a.css')), warnings));
  expect(warned).toEqual([expect.stringContaining('pass a URL')]);
});

test('lists and { url } keep their order, however late each arrives, and pass their options on', async ({
  app,
}) => {
  app.serve('/first.css', '#a, #b, #c { order: 1 }', CSS);
  await start(app, '<p id="a" has="x"></p><p id="b"></p><p id="c"></p>');
  await app.run(() => {
    const late = Promise.resolve({ default: [{ url: 'first.css' }, '#b, #c { order: 2 }'] });
    const print = { css: ['p { order: 8 }', { url: new URL('/first.css', location.href) }], media: 'print' };
    define('x', (self) => hasa.styles(self, [late, [], ['#c { order: 3 }']], print));
  });
  await expect.poll(() => app.run(() => [count(), order(a) + order(b) + order(c)])).toEqual([5, '123']);
  expect(await app.run(() => (hasa.removeBehavior(a, 'x'), count()))).toBe(0);
});

test('URLs in a file or a linked sheet stay relative to it, and strings stay as they are', async ({
  app,
}) => {
  const rules = (id) => String.raw`/* it's url(comment) */
    #${id}::before { content: "url(x) \" url(y)"; list-style-image: url( a\(1\).png ) }
    #${id} { background-image: image-set("b.png" 1x); list-style-image: URL('dot.png') }`;
  app.serve('/css/file.css', rules('file'), CSS);
  app.serve('/css/linked.css', rules('linked'), CSS);
  await start(app, '<p id="file" has="a"></p><p id="linked"></p>', {
    head: '<link rel="stylesheet" href="/css/linked.css" media="print">',
  });
  await expect.poll(() => app.run(() => !!$('link').sheet)).toBe(true);
  await app.run(() => define('a', (self) => hasa.styles(self, { url: '/css/file.css' }, $('link').sheet)));
  await expect.poll(() => app.run(() => count())).toBe(2);
  const found = await app.run(() =>
    $$('p').map((host) => {
      const [own, before] = [getComputedStyle(host), getComputedStyle(host, '::before')];
      return [before.content, before.listStyleImage, own.backgroundImage, own.listStyleImage];
    }),
  );
  const urls = ['a(1).png', 'b.png', 'dot.png'].map((file) =>
    expect.stringContaining(`${app.origin}/css/${file}`),
  );
  const expected = [String.raw`"url(x) \" url(y)"`, ...urls];
  expect(found).toEqual([expected, expected]);
});

test('a url that is missing or no URL is refused', async ({ app }) => {
  await start(app, '<p has="a b"></p>');
  await app.run(() => {
    define('a', (self) => hasa.styles(self, { url: undefined }));
    define('b', (self) => hasa.styles(self, [{ url: 'http://' }]));
  });
  expect(await codes(app)).toEqual(['invalid-styles', 'invalid-styles']);
});
