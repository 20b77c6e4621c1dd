import { expect, test } from '../../support/portable.js';

const connects = (log) => log.filter((line) => / (connected|disconnected|adopted)$/.test(line));
const defineA = () => hasa.registry.define('a', logger('a', { observedAttributes: ['x'] }));

test('open roots are found at the start, nested and declarative, and then watched', async ({ app }) => {
  await app.open(
    `<div><template shadowrootmode="open"><p id="outer" has="a">
      <template shadowrootmode="open"><i id="inner" has="a"></i></template></p></template><b id="light" has="a"></b></div>`,
    { imports: [] },
  );
  expect(connects(await app.logOf(defineA))).toEqual([
    'a#outer connected',
    'a#inner connected',
    'a#light connected',
  ]);
  const log = await app.logOf(() =>
    $('div').shadowRoot.firstChild.shadowRoot.firstChild.setAttribute('x', '1'),
  );
  expect(log).toEqual(['a#inner x: null → 1']);
});

test('open roots are found in an inserted subtree', async ({ app }) => {
  await app.open('', { imports: [] });
  await app.logOf(defineA);
  const log = await app.logOf(() => {
    const parent = document.createElement('div');
    parent.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).innerHTML =
      '<p id="p" has="a">';
    document.body.append(parent);
  });
  expect(connects(log)).toEqual(['a#p connected']);
});

for (const mode of ['open', 'closed']) {
  test(`hasa/global catches a later ${mode} root, before and after the first definition`, async ({ app }) => {
    await app.open('<div></div><div></div>');
    await app.run((kind) => {
      window.fill = (host, id) =>
        (host.attachShadow({ mode: kind }).innerHTML = `<p id="${id}" has="a"></p>`);
      fill($('div'), 'early');
    }, mode);
    expect(connects(await app.logOf(defineA))).toEqual(['a#early connected']);
    expect(connects(await app.logOf(() => fill($$('div')[1], 'late')))).toEqual(['a#late connected']);
    expect(await app.logOf(() => fill((window.away = document.createElement('div')), 'away'))).toEqual([]);
    expect(connects(await app.logOf(() => document.body.append(away)))).toEqual(['a#away connected']);
    expect(await app.logOf(() => document.body.replaceChildren())).toEqual(
      ['early', 'late', 'away'].map((id) => `a#${id} disconnected`),
    );
  });
}

test('observe covers a closed root without hasa/global', async ({ app }) => {
  await app.open('<div></div>', { imports: [] });
  await app.logOf(defineA);
  const unseen = await app.logOf(() => {
    window.root = $('div').attachShadow({ mode: 'closed' });
    root.innerHTML = '<p id="p" has="a"></p>';
  });
  expect(unseen).toEqual([]);
  expect(connects(await app.logOf(() => hasa.registry.observe(root)))).toEqual(['a#p connected']);
  expect(await app.logOf(() => $('div').remove())).toEqual(['a#p disconnected']);
});

test('observe covers a frame, and a host that moves there is adopted', async ({ app }) => {
  await app.open('<p id="p" has="a"></p><iframe srcdoc="<i id=i has=a></i>"></iframe>');
  expect(connects(await app.logOf(defineA))).toEqual(['a#p connected']);
  expect(connects(await app.logOf(() => hasa.registry.observe(frames[0].document)))).toEqual([
    'a#i connected',
  ]);
  expect(await app.logOf(() => frames[0].document.body.append((window.p = $('p'))))).toEqual([
    'a#p disconnected',
    'a#p adopted',
    'a#p connected',
  ]);
  expect(await app.logOf(() => p.setAttribute('x', '1'))).toEqual(['a#p x: null → 1']);
});

test('a host in a shadow root is adopted along with its shadow host', async ({ app }) => {
  await app.open(
    '<div><template shadowrootmode="open"><p id="p" has="a"></p></template></div><iframe srcdoc="x"></iframe>',
  );
  await app.logOf(defineA);
  await app.logOf(() => hasa.registry.observe(frames[0].document));
  expect(await app.logOf(() => frames[0].document.body.append($('div')))).toEqual([
    'a#p disconnected',
    'a#p adopted',
    'a#p connected',
  ]);
});

test('a host that moves to a frame that nobody observes disconnects', async ({ app }) => {
  await app.open('<p id="p" has="a"></p><iframe srcdoc="x"></iframe>');
  await app.logOf(defineA);
  expect(await app.logOf(() => frames[0].document.body.append(p))).toEqual(['a#p disconnected']);
});

test('a custom element host keeps its own internals', async ({ app }) => {
  await app.open('<x-field has="a"></x-field>');
  await app.run(() => customElements.define('x-field', class extends HTMLElement {}));
  expect(connects(await app.logOf(defineA))).toEqual(['a# connected']);
  expect(await app.run(() => String($('x-field').attachInternals()))).toBe('[object ElementInternals]');
});

test('a late definition finds a customized built-in, which no attribute gives away', async ({
  app,
  browserName,
}) => {
  test.skip(browserName === 'webkit', 'WebKit has no customized built-in elements.');
  await app.open('');
  await app.logOf(() => {
    hasa.registry.define('other', class {});
    customElements.define('x-link', class extends hasa.mix(HTMLAnchorElement).with('a') {}, { extends: 'a' });
    document.body.append(Object.assign(document.createElement('a', { is: 'x-link' }), { id: 'link' }));
  });
  expect(connects(await app.logOf(defineA))).toEqual(['a#link connected']);
});

test('shadow roots nested 5,000 deep are entered, watched and left', async ({ app }) => {
  await app.open('<div id="top" hidden></div>', { imports: [] });
  const log = await app.logOf(async () => {
    const nest = (id) => {
      const outermost = document.createElement('div');
      let element = outermost;
      for (let depth = 0; depth < 5000; depth++)
        element = element.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
      element.id = id;
      element.setAttribute('has', 'a');
      $('#top').append(outermost);
      return element;
    };
    const scanned = nest('scanned');
    hasa.registry.define('a', logger('a'));
    await settle();
    nest('inserted');
    await settle();
    hasa.behaviorsOf(nest('read'));
    scanned.removeAttribute('has');
    await settle();
    $('#top').remove();
  });
  expect(log.filter((line) => / (dis)?connected$/.test(line))).toEqual([
    'a#scanned connected',
    'a#inserted connected',
    'a#read connected',
    'a#scanned disconnected',
    'a#inserted disconnected',
    'a#read disconnected',
  ]);
});
