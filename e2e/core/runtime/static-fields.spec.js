import { expect, test } from '../../support/portable.js';

const only = (step, log) => log.filter((line) => line.endsWith(` ${step}`)).map((line) => line.split('#')[0]);

test('requirements attach first, stay while needed, and leave last', async ({ app }) => {
  await app.open('<p id="p" has="a b"></p>');
  const log = await app.logOf(() => {
    customElements.mixin(
      'a',
      logger('a', { requires: ['Base'] }, { new: () => log.push(`${!!p.behaviors.base}`) }),
    );
    customElements.mixin('b', logger('b', { requires: ['base'] }));
    customElements.mixin('base', logger('base'));
  });
  expect(only('connected', log)).toEqual(['base', 'a', 'b']);
  expect(log).toContain('true');
  expect(await app.run(() => p.getAttribute('has'))).toBe('a b');
  expect(only('removed', await app.logOf(() => p.setAttribute('has', 'b')))).toEqual(['a']);
  expect(only('removed', await app.logOf(() => p.setAttribute('has', '')))).toEqual(['b', 'base']);
});

test('a behavior waits for a requirement, and leaves when that is undefined', async ({ app }) => {
  await app.open('<p id="p" has="a"></p>');
  expect(await app.logOf(() => customElements.mixin('a', logger('a', { requires: ['base'] })))).toEqual([]);
  expect(only('connected', await app.logOf(() => customElements.mixin('base', logger('base'))))).toEqual([
    'base',
    'a',
  ]);
  expect(only('removed', await app.logOf(() => hasa.registry.undefine('base')))).toEqual(['a', 'base']);
});

test('replacing a requirement renews those that hold it', async ({ app }) => {
  await app.open('<p id="p" has="a other"></p>');
  await app.logOf(() => {
    customElements.mixin('a', logger('a', { requires: ['middle'] }));
    customElements.mixin('middle', logger('middle', { requires: ['base'] }));
    for (const name of ['base', 'other']) customElements.mixin(name, logger(name));
  });
  const log = await app.logOf(() => hasa.registry.replace('base', logger('base2')));
  expect(only('removed', log)).toEqual(['a', 'middle', 'base']);
  expect(only('connected', log)).toEqual(['base2', 'middle', 'a']);
});

test('a class with only requires is a preset', async ({ app }) => {
  await app.open('<p has="preset a"></p>');
  const keys = await app.run(() => {
    customElements.mixin(
      'preset',
      class {
        static requires = ['b', 'a'];
      },
    );
    for (const name of ['a', 'b']) customElements.mixin(name, class {});
    return Object.keys($('p').behaviors);
  });
  expect(keys).toEqual(['b', 'a', 'preset']);
});

test('a cycle is reported once, and stops no other name', async ({ app }) => {
  await app.open('<p id="p" has="a c"></p>');
  const log = await app.logOf(async () => {
    customElements.mixin('a', logger('a', { requires: ['b'] }));
    customElements.mixin('b', logger('b', { requires: ['a'] }));
    await settle();
    customElements.mixin('c', logger('c'));
  });
  expect(only('new', log)).toEqual(['c']);
  expect(await app.takeErrors()).toEqual([
    { code: 'requires-cycle', message: expect.stringContaining('a → b → a') },
  ]);
});

test('a host that does not match is reported once, and not constructed', async ({ app }) => {
  await app.open('<p id="p" has="a"></p><table id="t" has="a"></table>');
  const log = await app.logOf(async () => {
    customElements.mixin('a', logger('a', { host: 'tr, table' }));
    await settle();
    document.body.append(p);
  });
  expect(log.filter((line) => line.endsWith('new'))).toEqual(['a#t new']);
  expect(await app.takeErrors()).toEqual([
    {
      code: 'invalid-host',
      message:
        '[hasa] invalid-host: <p id="p" has="a"> cannot have "a". Put it on an element that matches "tr, table".',
    },
  ]);
});

test('awaitElementDefined waits for the upgrade, and only on a custom element', async ({ app }) => {
  await app.open('<x-late id="x" has="a b"></x-late><p id="p" has="a"></p>');
  const before = await app.logOf(() => {
    const connected = (element) => log.push(`upgraded ${element.upgraded}`);
    customElements.mixin('a', logger('a', { awaitElementDefined: true }, { connected }));
    customElements.mixin('b', logger('b'));
  });
  expect(before.filter((line) => line.endsWith('new'))).toEqual(['b#x new', 'a#p new']);
  const after = await app.logOf(() =>
    customElements.define(
      'x-late',
      class extends HTMLElement {
        upgraded = true;
      },
    ),
  );
  expect(after).toEqual([
    'a#x new',
    'a#x firstConnected',
    'a#x connected',
    'upgraded true',
    'a#x childrenReady',
  ]);
});

test('static fields are inherited, and may be getters', async ({ app }) => {
  await app.open('<p id="p" has="a" x="1"></p>');
  const log = await app.logOf(() => {
    class Base extends logger('a') {
      static get observedAttributes() {
        return ['x', 'x'];
      }
    }
    customElements.mixin('a', class extends Base {});
  });
  expect(log.filter((line) => line.includes('→'))).toEqual(['a#p x: null → 1']);
});
