import { expect, test } from '../../support/portable.js';
import { codes, open as openWithActions } from '../actions/open.js';

/** Opens a page whose `console.log` writes to the log. */
async function open(app, body) {
  await openWithActions(app, body);
  await app.run(() => {
    console.log = (_format, text) => log.push(text);
  });
}

test('each name is attached, or waits for something, or has failed for a reason', async ({ app }) => {
  await open(
    app,
    `<x-card id="card" has="Fine fnie preset late lazy loading offline broken row egg"></x-card>
    <template id="template"><p has="fine"></p></template><p id="many"></p>`,
  );
  const found = await app.run(async () => {
    const withStatics = (name, statics) => hasa.registry.define(name, Object.assign(class {}, statics));
    withStatics('fine');
    withStatics('preset', { requires: ['fine', 'absent'] });
    withStatics('late', { awaitElementDefined: true });
    withStatics('row', { host: 'tr' });
    withStatics('egg', { requires: ['hen'] });
    withStatics('hen', { requires: ['egg'] });
    hasa.defineLazy('lazy', async () => class {}, { on: 'interaction' });
    hasa.defineLazy('loading', () => new Promise(() => {}));
    hasa.defineLazy('offline', () => Promise.reject(new Error('No network')));
    define('broken', () => JSON.parse(''));
    many.setAttribute('has', Array.from({ length: 300 }, (_, index) => `n${index}`).join(' '));
    await settle();
    const brief = ({ status, waitingFor, reason }) => [waitingFor ?? status, reason].join(' ').trim();
    return {
      ...Object.fromEntries(
        Object.entries(hasa.explain(card).behaviors).map(([name, each]) => [name, brief(each)]),
      ),
      inTemplate: brief(hasa.explain(template.content.firstChild).behaviors.fine),
      tooMany: brief(hasa.explain(many).behaviors.n0),
    };
  });
  expect(found).toEqual({
    fine: 'attached',
    fnie: 'definition No class has this name. Did you mean "fine"?',
    preset: 'requirement It requires "absent".',
    absent: 'definition No class has this name. Define it, or import the module that does.',
    late: 'upgrade The custom element is not defined yet.',
    lazy: 'load It loads when the element is pointed at, pressed or focused.',
    loading: 'load It is loading.',
    offline: expect.stringMatching(/^failed .*did not load: No network/),
    broken: expect.stringMatching(/^failed .*whose constructor threw/),
    row: expect.stringMatching(/^failed .*an element that matches "tr"/),
    egg: expect.stringMatching(/^failed .*egg → hen → egg/),
    hen: expect.stringMatching(/^failed .*require each other/),
    inTemplate: 'connection The element is not on a page that a registry observes.',
    tooMany: 'failed The element lists 300 names. Use at most 256.',
  });
  expect(new Set(await codes(app))).toEqual(
    new Set(['requires-cycle', 'invalid-host', 'constructor-failed', 'load-failed', 'too-many-names']),
  );
});

test('it prints the props, refs, actions and commands, and where does goes', async ({ app }) => {
  await open(
    app,
    `<div id="h" has="cart chart" cart-limit="3" cart-lable="x" does="cart#add cart#ad"><output cart-ref="total"></output>
    <p ref="rows"></p><p ref="rows"></p></div><b id="plain" data-controller="cart"></b>`,
  );
  const log = await app.logOf(() => {
    define('cart', (self) => {
      hasa.props(self, { limit: Number, label: String });
      hasa.refs(self, { total: HTMLOutputElement, rows: [HTMLElement], note: HTMLElement });
      hasa.actions(self, { add() {} });
      hasa.commands(self, { emptyAll() {} });
    });
    const { behaviors, does } = hasa.explain(h);
    const { instance, props, refs } = behaviors.cart;
    log.push([instance === h.behaviors.cart, props.limit, refs.total === h.firstChild, does[0].host === h]);
    hasa.explain(plain);
  });
  expect(log).toEqual([
    `<div id="h" has="cart chart">
  cart: attached
    props: limit = 3, label = undefined
    refs: total = <output>, rows = 2 elements, note = missing
    actions: add
    commands: --empty-all
  chart: waiting for its definition. No class has this name. Did you mean "cart"?
  does "cart#add" on <div id="h" has="cart chart">
  does "cart#ad", but "cart" has no action "ad". Did you mean "add"?
  hint: <div id="h" has="cart chart"> has cart-lable, which is no prop of "cart". Did you mean cart-label?`,
    [true, 3, true, true],
    `<b id="plain">
  It lists no behavior.
  hint: <b id="plain"> has data-controller="cart", which Hasa does not read. Write has="cart".`,
  ]);
  expect(await app.run(() => thrown(() => hasa.explain(null)))).toContain('invalid-element');
});

test('it is a global only in development', async ({ app }) => {
  await open(app, '');
  expect(await app.run(() => window.explain === hasa.explain)).toBe(app.build === 'development');
});

test('the switch logs every callback, listener and action, until it is turned off', async ({ app }) => {
  await open(app, '<p id="p" has="a" does="a#go"></p>');
  const log = await app.logOf(async () => {
    hasa.explain.logging = true;
    const setUp = (self) => {
      self.props = hasa.props(self, { size: Number });
      hasa.actions(self, { go: () => (self.props.size = 1) });
      hasa.on(self, 'ping', () => {});
    };
    define('a', setUp, { propChangedCallback() {} });
    p.click();
    send(p, 'ping');
    await settle();
    hasa.removeBehavior(p, 'a');
    log.push(`a: ${hasa.explain.logging}`);
    hasa.explain.logging = false;
    hasa.addBehavior(p, 'a');
  });
  expect(log[0]).toBe('[hasa] <p id="p" has="a"> a: constructor');
  expect(log.slice(1).map((line) => line.split('a: ')[1])).toEqual([
    'connectedCallback',
    'action "go"',
    'ping listener',
    'propChangedCallback',
    'disconnectedCallback',
    'removedCallback',
    'true',
  ]);
});
