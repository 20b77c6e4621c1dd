import { expect, test } from '../../support/portable.js';
import { open } from './open.js';

/** Opens a page where `listen(query, label)` logs `+id` and `-id`. */
async function openListening(app, body = '<p id="p" has="a"></p><p id="q"></p>') {
  await open(app, body);
  await app.run(() => {
    window.listen = (query, label = '', options) => {
      query.onEnter(([element]) => log.push(`${label}+${element.id}`), options);
      query.onLeave(([element]) => log.push(`${label}-${element.id}`), options);
    };
  });
}

test('listeners hear of the rows present, and then of each change, with no read', async ({ app }) => {
  await openListening(app);
  expect(await app.run(() => (listen(hasa.query('a').without('b')), take()))).toEqual(['+p']);
  expect(await app.logOf(() => q.setAttribute('has', 'a'))).toEqual(['+q']);
  expect(await app.logOf(() => p.setAttribute('has', 'a b'))).toEqual(['-p']);
  expect(await app.logOf(() => q.remove())).toEqual(['-q']);
});

test('a move, or another name, is no change; a replaced class is', async ({ app }) => {
  await openListening(app);
  await app.logOf(() => listen(hasa.query('a')));
  expect(await app.logOf(() => document.body.append(p))).toEqual([]);
  expect(await app.logOf(() => p.setAttribute('has', 'c a'))).toEqual([]);
  expect(await app.logOf(() => hasa.registry.replace('a', class {}))).toEqual(['-p', '+p']);
});

test('listeners have heard of every row that a read gives', async ({ app }) => {
  await openListening(app);
  const log = await app.logOf(() => {
    listen(hasa.query('a'));
    q.setAttribute('has', 'a');
    window.log.push(ids(hasa.query('a')));
  });
  expect(log).toEqual(['+p', '+q', 'pq']);
});

test('a signal ends listening, also for what is already due', async ({ app }) => {
  await openListening(app);
  const log = await app.logOf(() => {
    const controller = new AbortController();
    listen(hasa.query('a'), 'never', { signal: AbortSignal.abort() });
    listen(hasa.query('a'), '', { signal: controller.signal });
    hasa.addBehavior(q, 'a');
    controller.abort();
    p.remove();
  });
  expect(log).toEqual(['+p']);
});

test('each listener hears of entering before leaving, when another undoes the row', async ({ app }) => {
  await openListening(app, '<p id="p"></p>');
  const log = await app.logOf(() => {
    const all = hasa.query('a');
    all.onEnter(([element]) => {
      element.remove();
      window.log.push(`size ${all.size}`);
    });
    listen(all);
    p.setAttribute('has', 'a');
  });
  expect(log).toEqual(['size 0', '+p', '-p']);
});

test('a listener that throws or rejects is reported, and the others still hear', async ({ app }) => {
  await openListening(app, '<p id="p"></p>');
  const log = await app.logOf(() => {
    hasa.query('a').onEnter(() => JSON.parse('{'));
    hasa.query('a').onEnter(() => Promise.reject(new Error('later')));
    listen(hasa.query('a'));
    p.setAttribute('has', 'a');
  });
  expect(log).toEqual(['+p']);
  expect(await app.takeErrors()).toMatchObject([
    { code: 'listener-failed' },
    { code: 'listener-failed', message: expect.stringMatching(/<p id="p" has="a">.*later/) },
  ]);
});

test('listeners that undo each other are stopped', async ({ app }) => {
  await openListening(app);
  await app.logOf(() => {
    const free = hasa.query('a').without('marker');
    free.onLeave(([element]) => element.setAttribute('has', 'a'));
    free.onEnter(([element]) => element.setAttribute('has', 'a marker'));
  });
  expect(await app.takeErrors()).toMatchObject([{ code: 'endless-loop' }]);
});
