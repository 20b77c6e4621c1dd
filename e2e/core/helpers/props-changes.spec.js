import { expect, test } from '../../support/portable.js';
import { codes, open } from './open.js';

async function start(app) {
  await open(app, '<p id="p" has="list" list-a="1"></p>');
  return app.logOf(() => {
    window.host = p;
    const spec = { a: Number, b: { type: Number, reflect: true }, c: { type: Number, event: true } };
    define('list', (self) => (window.values = hasa.props(self, spec)), {
      connectedCallback: () => log.push('connected'),
      propChangedCallback(name, old, value) {
        log.push(`${name}: ${old} → ${value}`);
        window.react?.();
      },
      propsChangedCallback: (changes) => log.push(Object.keys(changes).join('+')),
    });
  });
}

test('changes come one by one and then as a batch, and starting values are no change', async ({ app }) => {
  expect(await start(app)).toEqual(['connected']);
  const log = await app.logOf(() => {
    p.setAttribute('list-a', '2');
    p.setAttribute('list-a', '3');
    values.c = 4;
  });
  expect(log).toEqual(['a: 1 → 3', 'c: undefined → 4', 'a+c']);
});

test('a reflected write is one change, and the same value in other words is none', async ({ app }) => {
  await start(app);
  expect(await app.logOf(() => (values.b = 2))).toEqual(['b: undefined → 2', 'b']);
  expect(await app.logOf(() => ((values.b = 2), p.setAttribute('list-a', '1.0')))).toEqual([]);
});

test('changes while disconnected arrive as one, before the reconnect', async ({ app }) => {
  await start(app);
  await app.logOf(() => host.remove());
  expect(await app.logOf(() => (host.setAttribute('list-a', '2'), (values.c = 1)))).toEqual([]);
  expect(await app.logOf(() => document.body.append(host))).toEqual([
    'a: 1 → 2',
    'c: undefined → 1',
    'a+c',
    'connected',
  ]);
});

test('a watcher runs once a batch, for its own props, until it is stopped', async ({ app }) => {
  await start(app);
  const heard = await app.run(async () => {
    const calls = [];
    const stop = hasa.watchProps(values, ['a', 'b'], (changes) =>
      calls.push(Object.keys(changes), changes.a),
    );
    Object.assign(values, { a: 2, b: 3, c: 4 });
    await settle();
    values.c = 5;
    await settle();
    stop();
    values.a = 6;
    await settle();
    return [...calls, thrown(() => hasa.watchProps(values, 'd', () => {}))];
  });
  expect(heard).toEqual([['a', 'b'], { old: 1, value: 2 }, expect.stringContaining('unknown-prop: "d"')]);
});

test('only a prop that asks for it sends an event', async ({ app }) => {
  await start(app);
  const details = await app.run(async () => {
    const heard = [];
    document.addEventListener('list:prop-change', ({ detail }) => heard.push([detail.name, detail.value]));
    Object.assign(values, { a: 2, c: 3 });
    await settle();
    return heard;
  });
  expect(details).toEqual([['c', 3]]);
});

test('a callback that throws is reported, and stops nothing', async ({ app }) => {
  await start(app);
  const log = await app.logOf(() => {
    window.react = () => JSON.parse('{');
    values.a = 2;
  });
  expect(log).toEqual(['a: 1 → 2', 'a']);
  expect(await codes(app)).toEqual(['callback-failed']);
});

for (const name of ['a', 'b']) {
  test(`a callback that writes ${name} without end does not hang the tab`, async ({ app }) => {
    await start(app);
    await app.run((key) => void (window.react = () => (values[key] = (values[key] ?? 0) + 1))(), name);

    const reported = await codes(app);
    // A browser may let the test in while a loop that was put off has turns left.
    await app.run(() => void (window.react = () => {}));
    expect([...new Set([...reported, ...(await codes(app))])]).toEqual(['endless-loop']);
  });
}

test('a callback that removes its behavior is the last to run', async ({ app }) => {
  await start(app);
  const log = await app.logOf(() => {
    window.react = () => hasa.removeBehavior(host, 'list');
    Object.assign(values, { a: 2, c: 3 });
  });
  expect(log).toEqual(['a: 1 → 2']);
});

test('a page that awaits between thousands of its own writes is no loop', async ({ app }) => {
  await start(app);
  const log = await app.logOf(async () => {
    for (let count = 0; count <= 2500; count++) await Promise.resolve((values.b = count));
  });
  expect(log.at(-2)).toMatch(/→ 2500$/);
});
