import { expect, test } from '../../support/portable.js';
import { open } from './open.js';

const script = { 'content-type': 'text/javascript' };

test('it loads once, when the name is first seen, and no instance shows before', async ({ app }) => {
  await open(app, '<template><p has="x"></p></template><p id="p"></p><p id="q"></p>');
  expect(await app.logOf(() => lazy('x'))).toEqual([]);
  expect(await app.logOf(() => p.setAttribute('has', 'X'))).toEqual(['load x']);
  expect(await app.logOf(() => (q.setAttribute('has', 'x'), watch(q, 'x')))).toEqual([]);
  expect(await app.run(() => [Object.keys(p.behaviors), !!hasa.registry.get('x')])).toEqual([[], false]);
  expect(await app.logOf(() => loads.x.resolve(class {}))).toEqual(['x attached']);
  expect(await app.run(() => hasa.query('x').size)).toBe(2);
});

test('a module gives its default export, or defines the name itself', async ({ app }) => {
  await open(app, '<p id="p" has="x y"></p>');
  app.serve('/x.js', 'export default class X {}', script);
  app.serve('/y.js', 'customElements.mixin("y", class Y {})', script);
  const names = await app.run(() => {
    const attach = async (name) => {
      hasa.defineLazy(name, () => import(`${location.origin}/${name}.js`));
      return (await hasa.whenAttached(p, name)).constructor.name;
    };
    return Promise.all(['x', 'y'].map(attach));
  });
  expect(names).toEqual(['X', 'Y']);
});

test('it loads once through requires, and what requires it waits', async ({ app }) => {
  await open(app, '<p id="p" has="x"></p><p id="q" has="z"></p>');
  expect(await app.logOf(() => (lazy('x'), lazy('y'), lazy('z'), watch(p, 'x')))).toEqual([
    'load x',
    'load z',
  ]);
  const requiring = await app.logOf(() => {
    for (const name of ['x', 'z']) loads[name].resolve(logger(name, { requires: ['y'] }));
  });
  expect(requiring).toEqual(['load y']);
  const log = await app.logOf(() => loads.y.resolve(logger('y')));
  expect(log.filter((line) => /new|attached/.test(line))).toEqual([
    'y#p new',
    'x#p new',
    'y#q new',
    'z#q new',
    'x attached',
  ]);
});

test('whenAttached loads for a disconnected element, also if it came first', async ({ app }) => {
  await open(app);
  const first = await app.logOf(() => {
    const element = document.createElement('p');
    element.setAttribute('has', 'x');
    watch(element, 'x');
    lazy('x');
    lazy('y');
  });
  expect(first).toEqual(['load x']);
  const requiring = () =>
    loads.x.resolve(
      class {
        static requires = ['y'];
      },
    );
  expect(await app.logOf(requiring)).toEqual(['load y']);
  expect(await app.logOf(() => loads.y.resolve(class {}))).toEqual(['x attached']);
});

test('a failure is reported once, and rejects only those who need the name', async ({ app }) => {
  await open(app, '<p id="p" has="x needs-x other"></p><p id="q" has="x"></p>');
  await app.logOf(() => {
    customElements.mixin('needs-x', logger('needs-x', { requires: ['x'] }));
    lazy('x');
    lazy('other');
    for (const name of ['x', 'needs-x', 'other']) watch(p, name);
  });
  const log = await app.logOf(() => loads.x.reject(new Error('offline')));
  expect(log.toSorted()).toEqual(['needs-x load-failed', 'x load-failed']);
  expect(await app.takeErrors()).toEqual([
    { code: 'load-failed', message: '[hasa] load-failed: "x" did not load: offline' },
  ]);
  expect(await app.logOf(() => loads.other.resolve(class {}))).toEqual(['other attached']);
});

for (const [title, retry] of Object.entries({
  'a new host': () => document.body.append(p.cloneNode()),
  whenAttached: () => watch(p, 'x'),
  'another defineLazy': () => lazy('x'),
})) {
  test(`after a failure, ${title} tries again, for every host`, async ({ app }) => {
    await open(app, '<p id="p" has="x"></p>');
    await app.logOf(() => lazy('x'));
    await app.logOf(() => loads.x.reject(new Error('offline')));
    expect(await app.takeErrors()).toHaveLength(1);
    expect(await app.logOf(() => Object.keys(p.behaviors))).toEqual([]);
    expect(await app.logOf(retry)).toEqual(['load x']);
    expect(await app.logOf(() => loads.x.resolve(logger('x')))).toContain('x#p connected');
  });
}

test('a module that the server failed to send is fetched again', async ({ app }) => {
  await open(app, '<p id="p" has="x"></p>');
  const attach = () => app.run(() => hasa.whenAttached(p, 'x').then(Boolean, ({ code }) => code));
  app.serve('/flaky.js', (_request, response) => response.writeHead(503).end());
  expect(
    await app.run(() => {
      let tries = 0;
      // Firefox remembers that a URL failed.
      hasa.defineLazy('x', () => import(`${location.origin}/flaky.js?try=${tries++}`));
      return hasa.whenAttached(p, 'x').catch(({ code }) => code);
    }),
  ).toBe('load-failed');
  expect(await app.takeErrors()).toHaveLength(1);
  app.serve('/flaky.js', 'export default class {}', script);
  expect(await attach()).toBe(true);
});

test('a loader that throws, or gives no class, is a failure that says so', async ({ app }) => {
  await open(app, '<p has="x y z"></p>');
  await app.logOf(() => {
    hasa.defineLazy('x', () => JSON.parse('{'));
    hasa.defineLazy('y', async () => ({ Named: class {} }));
    hasa.defineLazy('z', async () => ({ default: {} }));
  });
  expect((await app.takeErrors()).map(({ message }) => message).toSorted()).toEqual([
    expect.stringMatching(/"x" did not load: .*JSON/),
    expect.stringMatching(/"y" did not load: .*as the default/),
    expect.stringMatching(/"z" did not load: .*needs a class/),
  ]);
});

test('a definition that comes during the load wins', async ({ app }) => {
  await open(app, '<p id="p" has="x"></p>');
  await app.logOf(() => lazy('x'));
  await app.logOf(() => customElements.mixin('x', class Eager {}));
  await app.logOf(() => loads.x.resolve(class Lazy {}));
  expect(await app.run(() => p.behaviors.x.constructor.name)).toBe('Eager');
});

test('a clash throws, unless it is the same loader or one is a fallback', async ({ app }) => {
  await open(app);
  const outcomes = await app.run(async () => {
    const load = (name) => async () => (log.push(name), class {});
    const same = load('same');
    customElements.mixin('eager', class {});
    const outcomes = [
      ['eager', load('never')],
      ['eager', load('never'), { fallback: true }],
      ['x', same],
      ['x', same],
      ['X', load('never')],
      ['x', load('never'), { fallback: true }],
      ['y', load('never'), { fallback: true }],
      ['y', load('own')],
    ].map((args) => thrown(() => hasa.defineLazy(...args)).includes('name-taken'));
    document.body.innerHTML = '<p has="eager x y"></p>';
    await settle();
    return [outcomes, take()];
  });
  expect(outcomes).toEqual([
    [true, false, false, false, true, false, false, false],
    ['same', 'own'],
  ]);
});

test('a scoped registry has its own lazy names, and those of its parent', async ({ app }) => {
  await open(app, '<div id="scope"><p id="p" has="x y"></p></div>');
  const result = await app.run(async () => {
    const registry = new hasa.BehaviorRegistry({ parent: hasa.registry });
    registry.observe(scope);
    lazy('x');
    hasa.defineLazy('x', async () => class Scoped {}, { registry });
    hasa.defineLazy('y', async () => class Inherited {});
    await settle();
    return [Object.values(p.behaviors).map(({ constructor }) => constructor.name), take()];
  });
  expect(result).toEqual([['Scoped', 'Inherited'], []]);
});

test('a lazy name is not warned of as undefined @development', async ({ app }) => {
  await open(app, '<p has="x unknown"></p>');
  await app.run(() => lazy('x'));
  await expect.poll(() => app.run(() => warnings)).toEqual([expect.stringContaining('needs "unknown"')]);
});

test('bad arguments are refused', async ({ app }) => {
  await open(app);
  const messages = await app.run(() => [
    thrown(() => lazy('two words')),
    thrown(() => hasa.defineLazy('x', Promise.resolve())),
    thrown(() => lazy('x', { on: 'toString' })),
    thrown(() => lazy('x', { registry: customElements })),
  ]);
  const parts = [
    'invalid-name',
    'needs a function',
    'seen, visible, idle, interaction',
    'a BehaviorRegistry',
  ];
  expect(messages).toEqual(parts.map((part) => expect.stringContaining(part)));
});
