import { expect, test } from '../../support/portable.js';
import { codes, open } from './open.js';

async function start(app, body = '') {
  await open(app, body, { imports: [] });
  await app.run(() => {
    for (const name of ['a', 'b', 'c']) {
      define(name, (self) => Object.assign(self, { size: 1, onDone: Math.abs }), {
        connectedCallback: () => log.push(`${name} connected`),
        disconnectedCallback: () => log.push(`${name} disconnected`),
        grow(by) {
          return `${name} ${(this.size += by)}`;
        },
        focus: () => name,
      });
    }
  });
}

test('an element has its built-in behaviors from its upgrade, without has or hasa/global', async ({
  app,
}) => {
  await start(app, '<my-box id="box"></my-box>');
  expect(
    await app.logOf(() =>
      customElements.define('my-box', class extends hasa.mix(HTMLElement).with('a', 'b') {}),
    ),
  ).toEqual(['a connected', 'b connected']);
  expect(await app.run(() => [Object.keys(box.behaviors), box.hasAttribute('has')])).toEqual([
    ['a', 'b'],
    false,
  ]);
  expect(await app.logOf(() => box.remove())).toEqual(['b disconnected', 'a disconnected']);
  expect(await app.logOf(() => void (window.made = document.createElement('my-box')))).toEqual([]);
  expect(await app.logOf(() => document.body.append(made))).toEqual(['a connected', 'b connected']);
});

test('it nests and subclasses, and a name given twice, or also in has, attaches once', async ({ app }) => {
  await start(app, '<my-box id="box" has="b c"></my-box>');
  await app.logOf(() => {});
  const log = await app.logOf(() => {
    class Base extends hasa.mix(HTMLElement).with('a', 'A') {}
    customElements.define('my-box', class extends hasa.mix(Base).with('b', 'a') {});
  });
  expect(log).toEqual(['a connected']);
  expect(await app.logOf(() => box.removeAttribute('has'))).toEqual(['c disconnected']);
});

test("behaviors are there in the element's own connectedCallback, and a late definition arrives", async ({
  app,
}) => {
  await start(app);
  const log = await app.logOf(() => {
    class Box extends hasa.mix(HTMLElement).with('a', 'late') {
      connectedCallback() {
        log.push(this.behaviors.a.size);
      }
    }
    customElements.define('my-box', Box);
    document.body.append(new Box());
  });
  expect(log).toEqual(['a connected', 1]);
  expect(await app.logOf(() => define('late', () => log.push('late')))).toEqual(['late']);
});

test('forwarded methods and properties act on the behavior, and a subclass can extend them', async ({
  app,
}) => {
  await start(app);
  const result = await app.run(() => {
    class Box extends hasa
      .mix(HTMLElement)
      .with('a', { forward: { a: ['grow', 'size', 'onDone', 'typo'] } }) {
      grow(by) {
        return `${super.grow(by)}!`;
      }
    }
    customElements.define('my-box', Box);
    const box = new Box();
    box.size = 5;
    return [box.grow(2), box.behaviors.a.size, box.onDone === Math.abs, thrown(() => box.typo)];
  });
  expect(result).toEqual([
    'a 7!',
    7,
    true,
    expect.stringContaining('forwards "typo" to "a", which has no such member'),
  ]);
});

test('a clash is an error unless the author picks a winner', async ({ app }) => {
  await start(app);
  const result = await app.run(() => {
    const make = (options) => hasa.mix(HTMLElement).with('a', 'b', options);
    const Box = make({ forward: { a: ['grow', 'focus'], b: ['grow'] }, prefer: { grow: 'b', focus: 'a' } });
    customElements.define('my-box', Box);
    return [
      thrown(() => make({ forward: { a: ['grow'], b: ['grow'] } })),
      thrown(() => make({ forward: { a: ['focus'] } })),
      thrown(() => make({ forward: { c: ['grow'] } })),
      thrown(() => make({ forward: { a: ['grow'] }, prefer: { grow: 'b' } })),
      new Box().grow(1),
      new Box().focus(),
    ];
  });
  expect(result).toEqual([
    `[hasa] member-clash: "grow" comes from "a" and "b". Pick one with prefer: { grow: 'a' }.`,
    expect.stringContaining('"focus" comes from "a" and the base class'),
    expect.stringContaining('invalid-mix'),
    expect.stringContaining('invalid-mix'),
    'b 2',
    'a',
  ]);
});

test('a forwarded property that was set before the upgrade reaches the behavior', async ({ app }) => {
  await start(app, '<my-box id="box"></my-box>');
  const sizes = await app.run(async () => {
    box.size = 8;
    customElements.define('my-box', hasa.mix(HTMLElement).with('a', { forward: { a: ['size'] } }));
    await settle();
    box.behaviors.a.grow(1);
    return [box.size, box.behaviors.a.size];
  });
  expect(sizes).toEqual([9, 9]);
});

test('a forwarded prop is read and written as a property of the element', async ({ app }) => {
  await start(app, '<my-box id="box" place-town="Lima" place-floor="2"></my-box>');
  const log = await app.logOf(() => {
    const setUp = (self) => {
      self.props = hasa.props(self, { town: { reflect: true } });
      hasa.props(self, { floor: Number });
    };
    define('place', setUp, {
      propChangedCallback: (name, old, value) => log.push(`${name}: ${old} → ${value}`),
    });
    customElements.define(
      'my-box',
      hasa.mix(HTMLElement).with('place', { forward: { place: ['town', 'floor'] } }),
    );
    log.push(box.town, box.floor);
    box.town = 'Quito';
    log.push(
      box.getAttribute('place-town'),
      thrown(() => (box.floor = 'top')),
    );
  });
  expect(log).toEqual(['Lima', 2, 'Quito', expect.stringContaining('invalid-prop'), 'town: Lima → Quito']);
});

test('members are forwarded through requires, whether it is defined before or after', async ({ app }) => {
  await start(app);
  const sizes = await app.run(() => {
    const requiring = (name, ...requires) =>
      hasa.registry.define(name, Object.assign(class {}, { requires }));
    const make = (name) => hasa.mix(HTMLElement).with(name, { forward: { a: ['size'] } });
    requiring('middle', 'A');
    requiring('early', 'middle');
    customElements.define('early-box', make('early'));
    customElements.define('late-box', make('late'));
    requiring('late', 'middle');
    return ['early-box', 'late-box'].map((tag) => document.createElement(tag).size);
  });
  expect(sizes).toEqual([1, 1]);
});

test('writes that are made while the behavior loads arrive when it attaches', async ({ app }) => {
  await start(app, '<my-box id="box"></my-box>');
  const log = await app.logOf(async () => {
    class Slow {
      props = hasa.props(this, { size: Number, level: Number });
      set label(text) {
        log.push(`label ${text}`);
      }
    }
    let arrive;
    const loading = new Promise((resolve) => (arrive = resolve));
    hasa.defineLazy('slow', () => loading);
    box.size = 8;
    customElements.define(
      'my-box',
      hasa.mix(HTMLElement).with('slow', { forward: { slow: ['size', 'level', 'label'] } }),
    );
    Object.assign(box, { level: 'bad', label: 'first' });
    await settle();
    box.label = 'last';
    log.push(box.size, box.label);
    arrive(Slow);
    await settle();
    log.push(box.behaviors.slow.props.size);
  });
  expect(log).toEqual([8, 'last', 'label last', 8]);
  expect(await codes(app)).toEqual(['invalid-prop']);
});

test('a base that is no element class, and members in place of options, are clear errors', async ({
  app,
}) => {
  await start(app);
  const errors = await app.run(() => [
    thrown(() => hasa.mix(class {})),
    thrown(() => hasa.mix(() => {})),
    thrown(() => hasa.mix(HTMLElement).with({ wave() {} })),
    thrown(() => hasa.mix(HTMLElement).with(['a'])),
    thrown(() => hasa.mix(HTMLElement).with('a', null)),
  ]);
  expect(errors).toEqual([
    expect.stringContaining('invalid-mix: Pass mix() an element class'),
    expect.stringContaining('invalid-mix: Pass mix() an element class'),
    expect.stringMatching(/invalid-mix: .* an object with "wave"/),
    expect.stringMatching(/invalid-mix: .* an array/),
    expect.stringMatching(/invalid-mix: .* null/),
  ]);
});
