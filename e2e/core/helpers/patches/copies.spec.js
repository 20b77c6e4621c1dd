import { expect, test } from '../../../support/portable.js';
import { start } from './start.js';

const MARKUP =
  '<div id="d"><p has="c" title="mine" class="x  y"></p><a href="/mine" style="top:0"></a></div>';

for (const [how, copy] of Object.entries({
  'a clone': () => d.replaceWith(d.cloneNode(true)),
  'its HTML': () => ($('main').innerHTML += ''),
})) {
  test(`${how} is put back as the author wrote it, and tells what was patched`, async ({ app }) => {
    await start(app, `<main>${MARKUP}</main>`);
    await app.run(`void (window.copy = ${copy})`);
    const log = await app.logOf(async () => {
      define('c', (self, host) => {
        const patches = hasa.patches(self);
        const link = host.parentNode.querySelector('a');
        log.push(host.parentNode.outerHTML, patches.recall(host, 'title'), patches.recall(host, 'title'));
        patches.set(host, 'title', 'ours');
        patches.removeClass(host, 'x');
        patches.set(link, 'href', '/ours');
        patches.setStyle(link, 'top', '1px');
        patches.keep(document.createElement('hr'), 'after', host);
      });
      take();
      copy();
      await settle();
      log.push($$('hr').length);
      hasa.removeBehavior($('p'), 'c');
      log.push($('main').innerHTML);
    });
    expect(log.map((each) => each ?? null)).toEqual([
      MARKUP,
      'ours',
      null,
      1,
      MARKUP.replace(' has="c"', ''),
    ]);
  });
}

test('a morph to a copy of the patched HTML doubles nothing, and keeps the author’s values', async ({
  app,
}) => {
  await start(app, '<main><p id="p" has="a" title="mine"></p></main>');
  const log = await app.logOf(async () => {
    a.set(p, 'title', 'first');
    a.keep(document.createElement('b'), 'last', p);
    const copy = $('main').innerHTML;
    a.set(p, 'title', 'second');
    a.set(p, 'role', 'note');
    await morph(copy);
    log.push(p.title, $$('b').length);
    a.undo();
    log.push($('main').innerHTML === source);
  });
  expect(log).toEqual(['second', 1, true]);
});

test('a marker in untrusted HTML cannot add script or remove a sandbox', async ({ app }) => {
  const entries = {
    onclick: 'go()',
    'onfocus~go()': '',
    HREF: 'javascript:go()',
    sandbox: null,
    'onblur~': 'x',
  };
  const markers = [JSON.stringify(entries), 'null', '{', '[1]', '{"a b":null,"role":7}'];
  const links = markers.map((marker) => `<a sandbox="" data-hasa-patched='${marker}'></a>`);
  await start(app, `<p has="a" data-hasa-patched></p><main>${links.join('')}</main>`);
  expect(await app.run(() => $('main').innerHTML)).toBe('<a sandbox=""></a>'.repeat(markers.length));
});

test('an element that stays in copies is there for the new behavior to keep, with an id of its own', async ({
  app,
}) => {
  await start(app, '<main><div has="c"></div></main>');
  const log = await app.logOf(async () => {
    define('c', (self, host) => {
      const patches = hasa.patches(self);
      const found = host.querySelector('[data-hasa-generated="stays"]');
      patches.keep(found ?? document.createElement('b'), 'last', host, { staysInCopies: true });
    });
    take();
    $('b').textContent = 'work';
    $('main').append($('div').cloneNode(true));
    await settle();
    log.push($('main').textContent, new Set($$('b').map(({ id }) => id)).size);
    hasa.removeBehavior($$('div')[1], 'c');
    log.push($('main').textContent);
  });
  expect(log).toEqual(['workwork', 2, 'work']);
});
