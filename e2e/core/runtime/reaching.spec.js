import { expect, test } from '../../support/portable.js';

async function open(app, body, options) {
  await app.open(body, options);
  await app.logOf(() => ['a', 'b'].forEach((name) => hasa.registry.define(name, logger(name))));
}

test('behaviorsOf and el.behaviors are one object, with a key per name and no methods', async ({ app }) => {
  await open(app, '<p id="p" has="a b waiting"></p>');
  const result = await app.run(async () => {
    const view = p.behaviors;
    const keys = Object.keys(view);
    p.setAttribute('has', 'b');
    await settle();
    return [view === hasa.behaviorsOf(p), keys, Object.keys(view), Object.getPrototypeOf(view)];
  });
  expect(result).toEqual([true, ['a', 'b'], ['b'], null]);
});

test('a read on the line after a change sees it, and the others still follow', async ({ app }) => {
  await open(app, '<p id="p"></p><p id="q"></p>');
  const log = await app.logOf(() => {
    q.setAttribute('has', 'a');
    p.setAttribute('has', 'a');
    log.push(`read ${p.behaviors.a.element.id}`);
  });
  expect(log.filter((line) => /read| connected/.test(line))).toEqual([
    'a#p connected',
    'read p',
    'a#q connected',
  ]);
});

test('a disconnected element constructs when read, and connects that instance later', async ({ app }) => {
  await open(app, '');
  const log = await app.logOf(() => {
    window.p = Object.assign(document.createElement('p'), { id: 'p' });
    p.setAttribute('has', 'a b');
    hasa.behaviorsOf(p);
    p.setAttribute('has', 'a');
    hasa.behaviorsOf(p);
  });
  expect(log).toEqual(['a#p new', 'b#p new', 'b#p removed']);
  expect(await app.logOf(() => document.body.append(p))).toEqual([
    'a#p firstConnected',
    'a#p connected',
    'a#p childrenReady',
  ]);
});

for (const step of ['firstConnected', 'connected']) {
  test(`a behavior reaches one to its right from ${step}Callback`, async ({ app }) => {
    await open(app, '<p id="p"></p>');
    const log = await app.logOf((name) => {
      customElements.mixin(
        'c',
        logger('c', {}, { [name]: () => log.push(`sees ${Object.keys(p.behaviors)}`) }),
      );
      p.setAttribute('has', 'c a');
    }, step);
    expect(log).toContain('sees c,a');
    expect(log.filter((line) => line.endsWith(' connected'))).toEqual(['c#p connected', 'a#p connected']);
  });
}

test('el.behaviors yields to libraries that use the name', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>');
  const result = await app.run(() => {
    class Polymerish extends HTMLElement {}
    const inherited = [Element.prototype, Polymerish.prototype].map(({ behaviors }) => typeof behaviors);
    Polymerish.prototype.behaviors = ['theirs'];
    p.behaviors = { tick: [] };
    return [inherited, Polymerish.prototype.behaviors, p.behaviors, Object.keys(hasa.behaviorsOf(p))];
  });
  expect(result).toEqual([['undefined', 'undefined'], ['theirs'], { tick: [] }, ['a']]);
});

test('the entry hasa patches nothing', async ({ app }) => {
  await open(app, '<p id="p" has="a"></p>', { imports: [] });
  const result = await app.run(() => [
    'mixin' in customElements,
    'behaviors' in p,
    String(p.attachShadow).includes('[native code]'),
    Object.keys(hasa.behaviorsOf(p)),
  ]);
  expect(result).toEqual([false, false, true, ['a']]);
});

test('addBehavior and removeBehavior edit has, and act at once', async ({ app }) => {
  await open(app, '<p id="p" has="A, waiting"></p>');
  const steps = await app.run(() => [
    [hasa.addBehavior(p, 'a') === p.behaviors.a, p.getAttribute('has')],
    [hasa.addBehavior(p, 'b').element === p, p.getAttribute('has')],
    (hasa.removeBehavior(p, 'a'), [take().at(-1), p.getAttribute('has')]),
    (hasa.removeBehavior(p, 'b'), hasa.removeBehavior(p, 'waiting'), p.outerHTML),
    thrown(() => hasa.addBehavior(p, 'a b')),
  ]);
  expect(steps).toEqual([
    [true, 'A, waiting'],
    [true, 'A waiting b'],
    ['a#p removed', 'waiting b'],
    '<p id="p"></p>',
    expect.stringContaining('invalid-name'),
  ]);
});

test('whenAttached waits for the name and for its definition, connected or not', async ({ app }) => {
  await open(app, '<p id="p"></p>');
  const ids = await app.run(async () => {
    const away = Object.assign(document.createElement('i'), { id: 'away' });
    away.setAttribute('has', 'late');
    const waits = [hasa.whenAttached(p, 'a'), hasa.whenAttached(p, 'late'), hasa.whenAttached(away, 'late')];
    await settle();
    p.setAttribute('has', 'a late');
    await waits[0];
    customElements.mixin('late', logger('late'));
    return (await Promise.all([...waits, hasa.whenAttached(p, 'a')])).map(({ element }) => element.id);
  });
  expect(ids).toEqual(['p', 'p', 'away', 'p']);
});

test('whenAttached rejects when construction fails, or its signal aborts', async ({ app }) => {
  await open(app, '<p id="p" has="bad"></p>');
  const reasons = await app.run(() => {
    const controller = new AbortController();
    const waits = [hasa.whenAttached(p, 'bad'), hasa.whenAttached(p, 'a', controller)];
    customElements.mixin('bad', logger('bad', { host: 'table' }));
    controller.abort({ code: 'enough' });
    return Promise.all(waits.map((wait) => wait.catch(({ code }) => code)));
  });
  expect(reasons).toEqual(['invalid-host', 'enough']);
  expect(await app.takeErrors()).toHaveLength(1);
});

test('closestBehavior starts at the element and crosses shadow roots', async ({ app }) => {
  await open(
    app,
    '<main id="m" has="a b"><div><template shadowrootmode="open"><p id="p" has="b"></p></template></div>',
  );
  const ids = await app.run(() =>
    ['a', 'b', 'c'].map(
      (name) => hasa.closestBehavior($('div').shadowRoot.firstChild, name)?.element.id ?? 'none',
    ),
  );
  expect(ids).toEqual(['m', 'p', 'none']);
});

test('hasBehaviors is true only if all are attached', async ({ app }) => {
  await open(app, '<p id="p" has="a b waiting"></p>');
  const answers = await app.run(() =>
    [['a', 'b'], ['a', 'waiting'], ['c']].map((names) => hasa.hasBehaviors(p, ...names)),
  );
  expect(answers).toEqual([true, false, false]);
});

test('lifecycle hooks set up before the behavior, tear down after it, and observe their own attributes', async ({
  app,
}) => {
  await app.open('<p id="p" has="a" x="1"></p>');
  const entering = await app.logOf(() => {
    const hook = (label, observedAttributes) => ({
      observedAttributes,
      attributeChangedCallback: (name) => log.push(`${label} ${name}`),
      connectedCallback: () => log.push(`${label} up`),
      disconnectedCallback: () => log.push(`${label} down`),
    });
    function construct() {
      const { element, name, registry } = hasa.lifecycle(this, hook('one', ['x']));
      hasa.lifecycle(this, hook('two'));
      log.push(`${element.id} ${name} ${registry === hasa.registry}`);
    }
    customElements.mixin('a', logger('a', {}, { new: construct }));
  });
  expect(entering.slice(1, -1)).toEqual([
    'p a true',
    'one x',
    'a#p firstConnected',
    'one up',
    'two up',
    'a#p connected',
  ]);
  expect(await app.logOf(() => p.setAttribute('x', '2'))).toEqual(['one x']);
  expect(await app.logOf(() => p.remove())).toEqual(['a#p disconnected', 'two down', 'one down']);
});
