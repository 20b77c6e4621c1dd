import { expect, test } from '../../support/portable.js';

test('a constructor that throws is reported once, with its context, and stops nothing else', async ({
  app,
}) => {
  await app.open('<p id="p" has="bad a"></p><p id="q" has="a"></p>');
  const log = await app.logOf(async () => {
    window.cause = new Error('No luck');
    function construct() {
      hasa.lifecycle(this, {
        connectedCallback: () => log.push('hook connected'),
        removedCallback: () => log.push('undone'),
      });
      throw cause;
    }
    customElements.mixin('bad', logger('bad', {}, { new: construct }));
    customElements.mixin('a', logger('a'));
    await settle();
    document.body.append(p);
    log.push(`keys ${Object.keys(p.behaviors)}`);
  });
  expect(log.filter((line) => /bad|undone|keys| connected$/.test(line))).toEqual([
    'bad#p new',
    'undone',
    'a#p connected',
    'a#q connected',
    'keys a',
  ]);
  const facts = await app.run(() =>
    errors.map((error) => [
      error instanceof hasa.BehaviorError,
      error.behavior,
      error.element === p,
      error.cause === cause,
    ]),
  );
  expect(facts).toEqual([[true, 'bad', true, true]]);
  expect(await app.takeErrors()).toEqual([
    {
      code: 'constructor-failed',
      message:
        '[hasa] constructor-failed: <p id="p" has="bad a"> has "bad", whose constructor threw: No luck',
    },
  ]);
});

test('a callback that throws anything, or rejects, stops nothing else', async ({ app }) => {
  await app.open('<p id="p" has="a b"></p>');
  const log = await app.logOf(async () => {
    const toss = (value) => () => {
      throw value;
    };
    const overrides = {
      firstConnected: toss(null),
      connected: () => Promise.reject(new Error('Later')),
      disconnected: toss('text'),
    };
    customElements.mixin('a', logger('a', {}, overrides));
    customElements.mixin('b', logger('b'));
    await settle();
    p.removeAttribute('has');
  });
  expect(log).toHaveLength(12);
  const errors = await app.takeErrors();
  expect(errors.map(({ code }) => code)).toEqual(Array(3).fill('callback-failed'));
  expect(errors[1].message).toContain('whose connectedCallback threw: Later');
  expect(errors[2].message).toContain('whose disconnectedCallback threw: text');
});

test('256 names attach, and more are refused', async ({ app }) => {
  await app.open('<p id="p"></p>');
  const counts = await app.run(() => {
    const names = Array.from({ length: 257 }, (_, index) => `b${index}`);
    for (const name of names) customElements.mixin(name, class {});
    return [256, 257].map((count) => {
      p.setAttribute('has', names.slice(0, count).join(' '));
      return Object.keys(p.behaviors).length;
    });
  });
  expect(counts).toEqual([256, 0]);
  expect(await app.takeErrors()).toEqual([
    { code: 'too-many-names', message: expect.stringContaining('257 names') },
  ]);
});

const loops = {
  'its own attribute': () => ({
    attributeChanged: (_name, _old, value, element) => element.setAttribute('x', +value + 1),
  }),
  'another host': () => ({
    attributeChanged: (_name, _old, value, element) => (element === p ? q : p).setAttribute('x', +value + 1),
  }),
  'leaving and returning': () => ({
    connected: (element) => element.remove(),
    disconnected: (element) => document.body.append(element),
  }),
  'new hosts': () => ({ connected: (element) => element.after(element.cloneNode()) }),
  'new hosts that it reads': () => ({
    connected: (element) => document.body.appendChild(element.cloneNode()).behaviors,
  }),
  microtasks: () => ({
    async attributeChanged(_name, _old, value, element) {
      await Promise.resolve();
      element.setAttribute('x', +value + 1);
    },
  }),
};

for (const [means, overrides] of Object.entries(loops)) {
  test(`a behavior that loops through ${means} is stopped, and the page works on`, async ({ app }) => {
    await app.open(
      `<script>window.overrides = ${overrides}</script><p id="p" has="a" x="0"></p><p id="q" has="a" x="0"></p>`,
    );
    await app.run(() => customElements.mixin('a', logger('a', { observedAttributes: ['x'] }, overrides())));
    await expect.poll(() => app.run(() => errors.length)).toBeGreaterThan(0);
    expect(new Set((await app.takeErrors()).map(({ code }) => code))).toEqual(new Set(['endless-loop']));
    const log = await app.logOf(() => {
      take();
      customElements.mixin('b', logger('b'));
      document.body.insertAdjacentHTML('beforeend', '<i id="i" has="b"></i>');
    });
    expect(log).toEqual(['b#i new', 'b#i firstConnected', 'b#i connected', 'b#i childrenReady']);
  });
}

test('a page that makes thousands of changes of its own is no loop', async ({ app }) => {
  await app.open();
  await app.run(async () => {
    window.connected = 0;
    customElements.mixin(
      'a',
      class {
        connectedCallback() {
          connected++;
        }
      },
    );
    for (const wait of [() => Promise.resolve(), () => hasa.registry.flush()]) {
      for (let index = 0; index < 3000; index++) {
        document.body.insertAdjacentHTML('beforeend', '<i has="a"></i>');
        await wait();
      }
    }
  });
  await expect.poll(() => app.run(() => connected)).toBe(6000);
});

test('an undefined name gets one warning, with its nearest match @development', async ({ app }) => {
  await app.open('<p has="sortabel"></p><p has="sortabel late"></p><p has="zebra"></p>');
  await app.run(async () => {
    customElements.mixin('sortable', class {});
    await settle();
    customElements.mixin('late', class {});
  });
  await expect
    .poll(() => app.run(() => warnings))
    .toEqual([
      '[hasa] undefined-name: <p has="sortabel"> needs "sortabel", which is not defined. Did you mean "sortable"?',
      expect.stringContaining('needs "zebra", which is not defined. Define it'),
    ]);
});
