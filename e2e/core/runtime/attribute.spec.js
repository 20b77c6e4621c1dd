import { expect, test } from '../../support/portable.js';

test('names are split at white space and commas, in any ASCII case, and count once', async ({ app }) => {
  await app.open('<p has=" ,B,a\tdropDown\n\fb,,A DROPDOWN "></p>');
  const keys = await app.run(() => {
    for (const name of ['a', 'b', 'dropDown']) customElements.mixin(name, logger(name));
    return [Object.keys($('p').behaviors), take().filter((line) => line.endsWith('new')).length];
  });
  expect(keys).toEqual([['b', 'a', 'dropDown'], 3]);
});

test('only ASCII letters match in either case', async ({ app }) => {
  await app.open('<p has="É \u212a"></p>');
  const keys = await app.run(() => {
    for (const name of ['é', 'k']) customElements.mixin(name, class {});
    return Object.keys($('p').behaviors);
  });
  expect(keys).toEqual([]);
});

test('any name is safe', async ({ app }) => {
  const names = ['constructor', '__proto__', 'toString', 'then', '"]', '.*', '表'];
  await app.open('<p></p>');
  const result = await app.run((list) => {
    $('p').setAttribute('has', list.join(' '));
    const before = list.filter((name) => $('p').behaviors[name] !== undefined);
    for (const name of list) customElements.mixin(name, class {});
    const { behaviors } = $('p');
    return [
      before,
      Object.keys(behaviors),
      list.every((name) => behaviors[name] instanceof hasa.registry.get(name)),
    ];
  }, names);
  expect(result).toEqual([[], names, true]);
});

test('any element can be a host', async ({ app }) => {
  await app.open(`<table has="a"><col has="a"><tbody has="a"><tr has="a"><td has="a"></table>
    <select><option has="a"></select><svg has="a"><circle has="a"/></svg><math><mi has="a"></mi></math>
    <x-y has="a"></x-y><template has="a"></template>`);
  const log = await app.logOf(() => {
    document.documentElement.setAttribute('has', 'a');
    customElements.mixin(
      'a',
      class {
        connectedCallback(element) {
          log.push(element.localName);
        }
      },
    );
  });
  expect(log.join(' ')).toBe('html table col tbody tr td option svg circle mi x-y template');
});

test('a form whose fields are named like DOM members is a host like any other', async ({ app }) => {
  const members = `getAttribute setAttribute removeAttribute getRootNode isConnected nodeType ownerDocument parentNode
    shadowRoot firstElementChild nextElementSibling nextSibling matches localName host querySelectorAll`;
  const fields = members.split(/\s+/).map((name) => `<input name="${name}">`);
  await app.open(`<main><form id="f" has="a" x="1">${fields.join('')}<p id="p" has="b"></p></form></main>`);
  const log = await app.logOf(async () => {
    customElements.mixin('a', logger('a', { host: 'form', observedAttributes: ['x'] }));
    customElements.mixin('b', logger('b'));
    await settle();
    hasa.addBehavior(f, 'b');
    log.push(`closest ${hasa.closestBehavior(p, 'a').element === f}`);
    hasa.removeBehavior(f, 'b');
    f.remove();
  });
  expect(log.filter((line) => /→|closest| connected|disconnected/.test(line))).toEqual([
    'a#f x: null → 1',
    'a#f connected',
    'b#p connected',
    'b#f connected',
    'closest true',
    'b#f disconnected',
    'a#f disconnected',
    'b#p disconnected',
  ]);
});

test('images named like members of the document do no harm', async ({ app }) => {
  const members =
    'firstElementChild createElement readyState defaultView addEventListener ownerDocument nodeType';
  await app.open('<p id="p" has="a"></p>');
  const log = await app.logOf((names) => {
    const detached = Object.assign(document.createElement('i'), { id: 'i' });
    detached.setAttribute('has', 'a');
    document.body.insertAdjacentHTML('beforeend', names.map((name) => `<img name="${name}">`).join(''));
    customElements.mixin('a', logger('a', { host: 'p, i' }));
    hasa.behaviorsOf(detached);
    hasa.registry.flush();
    for (const image of $$('img')) image.remove();
  }, members.split(' '));
  expect(log).toEqual(['a#i new', 'a#p new', 'a#p firstConnected', 'a#p connected', 'a#p childrenReady']);
});

test('template content stays inert until it is stamped, even if read', async ({ app }) => {
  await app.open('<template><p id="p" has="a"></p></template>');
  const inert = await app.logOf(() => {
    customElements.mixin('a', logger('a'));
    log.push(...Object.keys($('template').content.firstChild.behaviors));
  });
  expect(inert).toEqual([]);
  expect(await app.logOf(() => document.body.append($('template').content))).toContain('a#p connected');
});

test('an undefined name waits, and holds up no other', async ({ app }) => {
  await app.open('<p id="p" has="late a"></p>');
  expect(await app.logOf(() => customElements.mixin('a', logger('a')))).toContain('a#p connected');
  expect(await app.logOf(() => customElements.mixin('late', logger('late')))).toEqual([
    'late#p new',
    'late#p firstConnected',
    'late#p connected',
    'late#p childrenReady',
  ]);
  const leaving = await app.logOf(() => p.remove());
  expect(leaving).toEqual(['a#p disconnected', 'late#p disconnected']);
});

test('only has is read, unless a registry names another attribute', async ({ app }) => {
  await app.open('<p id="p" data-has="a"></p>');
  expect(await app.logOf(() => customElements.mixin('a', logger('a')))).toEqual([]);
  const log = await app.logOf(() => {
    new hasa.BehaviorRegistry({ parent: hasa.registry, attribute: 'data-has' }).observe(document);
  });
  expect(log).toContain('a#p connected');
  expect(await app.logOf(() => (p.dataset.has = ''))).toEqual(['a#p disconnected', 'a#p removed']);
  const markup = await app.run(() => hasa.addBehavior(p, 'a').element.outerHTML);
  expect(markup).toBe('<p id="p" data-has="a"></p>');
});
