import { expect, test } from '../../support/portable.js';
import { open } from './open.js';

test('a row is the element and its instances, in the order asked for', async ({ app }) => {
  await open(app, '<p id="p" has="a b"></p><p id="q" has="a"></p><p id="r" has="B,c,A"></p>');
  const result = await app.run(() => {
    const both = hasa.query('b', 'A');
    const [row] = both;
    const expected = [p, p.behaviors.b, p.behaviors.a];
    return [ids(both), both.size, ids(both.rows), row.length, row.every((cell, at) => cell === expected[at])];
  });
  expect(result).toEqual(['pr', 2, 'pr', 3, true]);
});

test('reading sees the changes of the line before', async ({ app }) => {
  await open(app, '<div id="box"><p id="p" has="a"></p></div>');
  const seen = await app.run(() => {
    const all = hasa.query('a');
    const { box, p } = window;
    const steps = [
      () => {},
      () => box.insertAdjacentHTML('beforeend', '<p id="q" has="a"></p>'),
      () => p.setAttribute('has', 'b'),
      () => box.remove(),
      () => p.setAttribute('has', 'a'),
      () => document.body.append(box),
      () => hasa.registry.undefine('a'),
      () => hasa.registry.define('a', class {}),
    ];
    return steps.map((step) => (step(), `${all.size}${ids(all)}`));
  });
  expect(seen).toEqual(['1p', '2pq', '1q', '0', '0', '2pq', '0', '2pq']);
});

test('shadow roots count, closed ones too; templates and detached elements do not', async ({ app }) => {
  await open(app, '<div id="x"></div><div id="y"></div><template><p id="t" has="a"></p></template>');
  const seen = await app.run(async () => {
    x.attachShadow({ mode: 'open' }).innerHTML = '<p id="o" has="a"></p>';
    y.attachShadow({ mode: 'closed' }).innerHTML = '<p id="c" has="a"></p>';
    await settle();
    const all = hasa.query('a');
    const first = ids(all);
    hasa.addBehavior(document.createElement('p'), 'a');
    y.remove();
    return [first, all.size];
  });
  expect(seen).toEqual(['oc', 1]);
});

test('a query may come before any definition', async ({ app }) => {
  await app.open('<p has="late"></p>');
  const sizes = await app.run(() => {
    const late = hasa.query('late');
    const before = late.size;
    customElements.mixin('late', class {});
    return [before, late.size];
  });
  expect(sizes).toEqual([0, 1]);
});

test('a required behavior counts, and one that failed to construct does not', async ({ app }) => {
  await open(app, '<p id="p" has="preset"></p><p id="q" has="broken a"></p>');
  const seen = await app.run(() => {
    customElements.mixin('preset', logger('preset', { requires: ['a'] }));
    customElements.mixin('broken', logger('broken', { host: 'table' }));
    return [ids(hasa.query('a')), hasa.query('broken').size];
  });
  expect(seen).toEqual(['pq', 0]);
  expect(await app.takeErrors()).toMatchObject([{ code: 'invalid-host' }]);
});

test('without() leaves out a name that is attached, or only listed, and changes no query', async ({
  app,
}) => {
  await open(app, '<p id="p" has="a"></p><p id="q" has="a preset"></p><p id="r" has="a Marker"></p>');
  const seen = await app.run(() => {
    customElements.mixin('preset', logger('preset', { requires: ['b'] }));
    const all = hasa.query('a');
    const few = all.without('b').without('marker');
    const first = [ids(all), ids(all.without('b')), ids(few)];
    hasa.addBehavior(p, 'b');
    hasa.removeBehavior(r, 'marker');
    return [...first, ids(few)];
  });
  expect(seen).toEqual(['pqr', 'pr', 'p', 'r']);
});

test('a loop visits each row that it began with once, whatever it does to the page', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p><p id="q" has="a"></p><p id="r" has="a"></p>');
  const seen = await app.run(() => {
    const all = hasa.query('a');
    for (const [element] of all) {
      element.remove();
      document.body.insertAdjacentHTML('afterbegin', `<p id="${element.id.toUpperCase()}" has="a"></p>`);
      log.push(`${element.id}:${ids(all)}`);
    }
    return take();
  });
  expect(seen).toEqual(['p:qrP', 'q:rPQ', 'r:PQR']);
});

test('once it is filled, neither a change nor a read walks the page', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p><p id="q" has="a"></p>');
  const visited = await app.run(() => {
    const all = hasa.query('a');
    const sizes = [all.size];
    globalThis[Symbol.for('hasa')].state.listeners.add((host) => log.push(host.element.id));
    p.removeAttribute('has');
    sizes.push(all.size, hasa.query('a').size);
    hasa.query('b').without('c');
    hasa.registry.flush();
    return [sizes, take()];
  });
  expect(visited).toEqual([[2, 1, 1], ['p']]);
});

test('a callback may be the first to read a query', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>');
  const seen = await app.run(async () => {
    const all = hasa.query('a');
    customElements.mixin('reader', logger('reader', {}, { connected: () => all.size }));
    document.body.insertAdjacentHTML(
      'beforeend',
      '<p id="q" has="reader a"></p><p id="r" has="reader a"></p>',
    );
    await settle();
    return [ids(all).split('').sort(), take().filter((line) => line.endsWith(' connected'))];
  });
  expect(seen).toEqual([
    ['p', 'q', 'r'],
    ['reader#q connected', 'reader#r connected'],
  ]);
});

test('a query may be read while its hosts are still being parsed', async ({ app }) => {
  await open(app, '<iframe></iframe>');
  const sizes = await app.run(async () => {
    const streaming = $('iframe').contentDocument;
    streaming.open();
    streaming.write('<body><div has="a">');
    hasa.registry.observe(streaming);
    const all = hasa.query('a');
    const first = all.size;
    await settle();
    streaming.write('<p has="a">');
    const second = all.size;
    streaming.close();
    hasa.registry.unobserve(streaming);
    return [first, second, all.size];
  });
  expect(sizes).toEqual([1, 2, 0]);
});

test('it agrees with the DOM after any changes', async ({ app }) => {
  await open(app);
  const { mismatches, largest } = await app.run(async () => {
    let seed = 7;
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    const elements = Array.from({ length: 12 }, () => document.createElement('div'));
    const live = hasa.query('a', 'b').without('c');
    const heard = new Set();
    const result = { mismatches: 0, largest: 0 };
    live.onEnter((row) => heard.add(row));
    live.onLeave((row) => heard.delete(row) || result.mismatches++);
    for (let step = 0; step < 1500; step++) {
      const [element, other] = [pick(elements), pick(elements)];
      await pick([
        () => element.setAttribute('has', pick(['', 'a', 'a b', 'b a', 'a b c'])),
        () => element.remove(),
        () => document.body.append(element),
        () => element.contains(other) || other.append(element),
        () => element.behaviors,
        () => hasa.registry.replace('b', class {}),
      ])();
      if (step % 3) continue;
      const { rows } = live;
      const expected = $$('[has~=a][has~=b]:not([has~=c])');
      const right = (row) => expected.includes(row[0]) && row[2] === row[0].behaviors.b && heard.has(row);
      if (rows.length !== expected.length || heard.size !== rows.length || !rows.every(right))
        result.mismatches++;
      result.largest = Math.max(result.largest, rows.length);
    }
    return result;
  });
  expect(mismatches).toBe(0);
  expect(largest).toBeGreaterThan(3);
});

test('bad arguments are refused', async ({ app }) => {
  await open(app);
  const messages = await app.run(() =>
    [
      () => hasa.query(),
      () => hasa.query('a b'),
      () => hasa.query('a').without(['b']),
      () => hasa.query('a').onEnter(),
    ].map((action) => thrown(action).split(':')[0]),
  );
  expect(messages).toEqual(['query', 'name', 'name', 'query'].map((kind) => `[hasa] invalid-${kind}`));
});
