import { expect, test } from '../../support/portable.js';

const lives = (log) => log.filter((line) => / (new|connected|disconnected|removed)$/.test(line));

/** Counts the observers that the page makes and starts, and its walks over the whole document. */
const SPY = `<script>
  window.spied = { observers: 0, walks: 0 };
  window.MutationObserver = class extends MutationObserver {
    constructor(callback) {
      super((records) => { if (this.counted) spied.records = records.length; callback(records); });
    }
    observe(root, options) {
      // Playwright has an observer too, which watches no attributes.
      if (options.attributeFilter && !this.counted) this.counted = ++spied.observers;
      super.observe(root, options);
    }
  };
  const { querySelectorAll } = Document.prototype;
  Document.prototype.querySelectorAll = function (selector) {
    if (selector.includes('[has]')) spied.walks++;
    return querySelectorAll.call(this, selector);
  };
</script>`;

test('nothing is observed or written before the first definition', async ({ app }) => {
  await app.open('<p has="a"></p><div></div>', { head: SPY });
  const result = await app.run(async () => {
    const before = document.documentElement.outerHTML;
    new hasa.BehaviorRegistry().observe($('div').attachShadow({ mode: 'open' }));
    hasa.behaviorsOf($('p'));
    hasa.registry.flush();
    await settle();
    return [spied, before === document.documentElement.outerHTML];
  });
  expect(result).toEqual([{ observers: 0, walks: 0 }, true]);
});

test('fifty definitions in a row take one observer and one scan', async ({ app }) => {
  await app.open(Array.from({ length: 50 }, (_, index) => `<p has="b${index}"></p>`).join(''), { head: SPY });
  const log = await app.logOf(() => {
    for (let index = 0; index < 50; index++)
      customElements.mixin(`b${index}`, logger('b', { observedAttributes: ['x'] }));
  });
  expect(log.filter((line) => line.endsWith(' connected'))).toHaveLength(50);
  await app.logOf(() => customElements.mixin('unused', class {}));
  expect(await app.run(() => [spied.observers, spied.walks])).toEqual([1, 1]);
});

test('an attribute that nobody observes makes no record', async ({ app }) => {
  await app.open('<p has="a"></p>', { head: SPY });
  await app.logOf(() => customElements.mixin('a', logger('a', { observedAttributes: ['x'] })));
  await app.logOf(() => ['title', 'x', 'class'].forEach((name) => $('p').setAttribute(name, '1')));
  expect(await app.run(() => spied.records)).toBe(1);
});

test('get, getName and whenDefined know a definition', async ({ app }) => {
  await app.open('<p has="dropdown"></p>');
  const result = await app.run(async () => {
    const { registry } = hasa;
    const A = logger('a');
    const before = [registry.get('dropDown'), registry.getName(A)].map(String);
    const defined = registry.whenDefined('DROPDOWN');
    registry.define('dropDown', A);
    return [
      before,
      (await defined) === A,
      take().length,
      registry.get('dropdown') === A,
      registry.getName(A),
    ];
  });
  expect(result).toEqual([['undefined', 'undefined'], true, 4, true, 'dropDown']);
});

test('the same pair again does nothing, and any other clash throws', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  await app.logOf(() => customElements.mixin('a', (window.A = logger('a'))));
  const log = await app.logOf(() => {
    customElements.mixin('A', A);
    hasa.registry.replace('a', A);
    log.push(thrown(() => customElements.mixin('a', class {})));
    log.push(thrown(() => customElements.mixin('b', A)));
    log.push(thrown(() => hasa.registry.replace('b', A)));
  });
  expect(log).toEqual([
    expect.stringContaining('name-taken: "a" is already defined'),
    expect.stringContaining('class-taken: The class for "b" is already defined as "a"'),
    expect.stringContaining('class-taken'),
  ]);
});

test('a bad name, class or root is refused with its cause', async ({ app }) => {
  await app.open();
  const messages = await app.run(() => {
    const withFields = (fields) => () => customElements.mixin('a', Object.assign(class {}, fields));
    return [
      ...['', 'a b', 'a,b', undefined].map((name) => () => customElements.mixin(name, class {})),
      ...[undefined, {}, () => {}].map((value) => () => customElements.mixin('a', value)),
      withFields({ requires: 'b' }),
      withFields({ observedAttributes: 'x' }),
      withFields({ host: 'tr,' }),
      () => hasa.registry.observe('#main'),
      () => hasa.behaviorsOf(null),
      () => hasa.lifecycle({}, {}),
    ].map(thrown);
  });
  expect(messages.map((message) => message.split(/[ :]/)[1])).toEqual([
    ...Array(4).fill('invalid-name'),
    ...Array(6).fill('invalid-class'),
    'invalid-root',
    'invalid-element',
    'not-constructing',
  ]);
  expect(messages[7]).toContain('"a" needs an array as its static requires');
  expect(await app.run(() => !hasa.registry.get('a'))).toBe(true);
});

test('replace swaps live instances, and leaves their neighbours', async ({ app }) => {
  await app.open('<p id="p" has="a b"></p>');
  await app.logOf(() => ['a', 'b'].forEach((name) => customElements.mixin(name, logger(name))));
  expect(lives(await app.logOf(() => hasa.registry.replace('a', logger('a2'))))).toEqual([
    'a#p disconnected',
    'a#p removed',
    'a2#p new',
    'a2#p connected',
  ]);
});

test('a host that was away during replace swaps on its return', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  await app.logOf(() => customElements.mixin('a', logger('a')));
  await app.logOf(() => (window.p = $('p')).remove());
  await app.logOf(() => hasa.registry.replace('a', logger('a2')));
  expect(lives(await app.logOf(() => document.body.append(p)))).toEqual([
    'a#p removed',
    'a2#p new',
    'a2#p connected',
  ]);
});

test('undefine removes instances, and their hosts wait again', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  await app.logOf(() => customElements.mixin('a', (window.A = logger('a'))));
  expect(await app.logOf(() => hasa.registry.undefine('A'))).toEqual(['a#p disconnected', 'a#p removed']);
  expect(lives(await app.logOf(() => customElements.mixin('a', A)))).toEqual(['a#p new', 'a#p connected']);
});

test('flush runs the callbacks at once', async ({ app }) => {
  await app.open();
  const log = await app.run(() => {
    customElements.mixin('a', logger('a'));
    document.body.innerHTML = '<p id="p" has="a"></p>';
    hasa.registry.flush();
    p.remove();
    hasa.registry.flush();
    return take();
  });
  expect(lives(log)).toEqual(['a#p new', 'a#p connected', 'a#p disconnected']);
});

test('a scoped registry has its own names, and its parent’s', async ({ app }) => {
  await app.open('<p id="out" has="a b c"></p><main><p id="in" has="a b c"></p></main>');
  const log = await app.logOf(async () => {
    const scoped = new hasa.BehaviorRegistry({ parent: hasa.registry });
    const inherited = scoped.whenDefined('b');
    scoped.define('a', logger('own a'));
    scoped.define('c', logger('c'));
    scoped.observe($('main'));
    for (const name of ['a', 'b']) customElements.mixin(name, logger(name));
    log.push(`${scoped.getName(await inherited)} ${scoped.getName(hasa.registry.get('a'))} new`);
  });
  expect(log.filter((line) => line.endsWith('new'))).toEqual([
    'a#out new',
    'b#out new',
    'own a#in new',
    'b#in new',
    'c#in new',
    'b undefined new',
  ]);
  expect(lives(await app.logOf(() => document.body.append($('#in'))))).toEqual([
    'c#in disconnected',
    'c#in removed',
    'own a#in disconnected',
    'own a#in removed',
    'a#in new',
    'a#in connected',
  ]);
});

test('a registry without a parent keeps the page’s names out, until it lets go', async ({ app }) => {
  await app.open('<div><template shadowrootmode="open"><p id="p" has="a"></p></template></div>');
  const log = await app.logOf(() => {
    window.scoped = new hasa.BehaviorRegistry();
    scoped.observe($('div').shadowRoot);
    customElements.mixin('a', logger('a'));
  });
  expect(log).toEqual([]);
  expect(await app.logOf(() => scoped.unobserve($('div').shadowRoot))).toContain('a#p connected');
});

for (const kind of ['an element', 'the document']) {
  test(`unobserve disconnects ${kind}, and observe brings the same instances back`, async ({ app }) => {
    await app.open('<main><p id="p" has="a"></p></main>');
    await app.logOf(() => customElements.mixin('a', logger('a')));
    await app.run((text) => void (window.root = text === 'an element' ? $('main') : document), kind);
    expect(await app.logOf(() => new hasa.BehaviorRegistry().unobserve(root))).toEqual([]);
    expect(await app.logOf(() => hasa.registry.unobserve(root))).toEqual(['a#p disconnected']);
    const added = await app.logOf(() => {
      p.innerHTML = '<i has="a"></i>';
      hasa.behaviorsOf($('i'));
      $('i').remove();
    });
    expect(added).toEqual([]);
    expect(await app.logOf(() => hasa.registry.observe(root))).toEqual(['a#p connected']);
  });
}
