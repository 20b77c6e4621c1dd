import { expect, test } from '../support/portable.js';
import { hostOf, names } from './ready-made.js';

const TABLE = `<div id="scope">${hostOf('sortable')}</div>`;

/** Ways for a page to give `sortable` the class `Own`, as the source of a statement. */
const WAYS = {
  mixin: "customElements.mixin('Sortable', Own)",
  'a lazy definition': "hasa.defineLazy('sortable', async () => Own)",
  'a lazy module that defines it':
    "hasa.defineLazy('sortable', async () => customElements.mixin('sortable', Own))",
  'a child registry': "child().define('sortable', Own)",
  "a child registry's lazy definition": "hasa.defineLazy('sortable', async () => Own, { registry: child() })",
};

for (const [way, statement] of Object.entries(WAYS)) {
  test(`the page's class wins, before or after the ready-made one: ${way}`, async ({ app }) => {
    const own = `{
      const child = () => {
        const registry = new hasa.BehaviorRegistry({ parent: hasa.registry });
        registry.observe(scope);
        return registry;
      };
      ${statement};
    }`;
    const attached = "await hasa.whenAttached(host, 'sortable');";
    for (const entry of ['hasa/auto', 'hasa/define/sortable']) {
      const load = `await import('${entry}');`;
      for (const steps of [own + load, load + own, load + attached + own]) {
        await app.open(TABLE);
        const outcome = await app.run(`(async () => {
          const before = host.outerHTML;
          class Own {}
          ${steps}
          await import('hasa/define/sortable');
          await settle();
          return [Object.values(host.behaviors).map((each) => each instanceof Own), host.outerHTML === before];
        })()`);
        expect(outcome, steps).toEqual([[true], true]);
        expect(await app.takeErrors()).toEqual([]);
      }
    }
  });
}

test('every ready-made behavior gives way, and leaves no trace', async ({ app }) => {
  // It opens a page for each name.
  test.slow();
  for (const name of names) {
    // A list inside the host keeps its selection, so it starts with the one that a carousel would make.
    await app.open(
      hostOf(name).replace('has="selectable"><li>', 'has="selectable"><li aria-selected="true">'),
    );
    const [before, after] = await app.run(async (name) => {
      // What a list inside the host writes is not this behavior's.
      if (name === 'selectable') $('ul').removeAttribute('has');
      else await import('hasa/define/selectable');
      // It makes its ids anew when a wrapper has had its focus.
      const markup = () => document.body.innerHTML.replace(/"hasa-[\w-]+"/g, '"id"');
      const trace = () => settle().then(() => [markup(), document.adoptedStyleSheets.length]);
      const before = await trace();
      await import(`hasa/define/${name}`);
      await hasa.whenAttached(host, name);
      await settle();
      customElements.mixin(name, class {});
      return [before, await trace()];
    }, name);
    expect.soft(after, name).toEqual(before);
  }
});

test("two of the page's own classes still clash, also when one is the ready-made class", async ({ app }) => {
  await app.open(TABLE, { imports: ['hasa/global', 'hasa/define/sortable', 'hasa/define/modal'] });
  const outcome = await app.run(() => {
    const { sortable } = host.behaviors;
    customElements.mixin('sortable', sortable.constructor);
    customElements.mixin('modal', class {});
    const clashes = ['sortable', 'modal'].flatMap((name) => [
      thrown(() => customElements.mixin(name, class {})),
      thrown(() => hasa.defineLazy(name, async () => class {})),
    ]);
    return [host.behaviors.sortable === sortable, clashes.every((message) => message.includes('name-taken'))];
  });
  expect(outcome).toEqual([true, true]);
});

test("a ready-made class can also have a name of the page's", async ({ app }) => {
  await app.open();
  const classes = await app.run(async () => {
    const { Modal, Sortable } = await import('hasa/behaviors');
    customElements.mixin('sorter', Sortable);
    await Promise.all([import('hasa/define/sortable'), import('hasa/define/modal')]);
    customElements.mixin('popup', Modal);
    return [hasa.registry.get('sortable') === Sortable, hasa.registry.get('popup') === Modal];
  });
  expect(classes).toEqual([true, true]);
});

test('no ready-made behavior stands in while a lazy class waits, unless it is what loads', async ({
  app,
}) => {
  await app.open(TABLE + '<p id="p" has="focusable"></p>', { imports: ['hasa/auto'] });
  const outcome = await app.run(async () => {
    hasa.defineLazy('sortable', async () => class {}, { on: 'interaction' });
    hasa.defineLazy('focusable', () => import('hasa/define/focusable'));
    await import('hasa/define/sortable');
    await hasa.whenAttached(p, 'focusable');
    return [Object.keys(host.behaviors), p.tabIndex];
  });
  expect(outcome).toEqual([[], 0]);
});

test('a subclass takes the name, and serves the behaviors that require it', async ({ app }) => {
  await app.open('<ul id="host" has="listbox"><li>One<li>Two</ul>', { imports: ['hasa/auto'] });
  const outcome = await app.run(async () => {
    await hasa.whenAttached(host, 'listbox');
    const { Selectable } = await import('hasa/behaviors');
    class Own extends Selectable {}
    customElements.mixin('selectable', Own);
    // Nothing calls this one, so any class will do.
    customElements.mixin('typeahead', class {});
    await settle();
    return [host.behaviors.selectable instanceof Own, 'listbox' in host.behaviors, host.role];
  });
  expect(outcome).toEqual([true, true, 'listbox']);
});

for (const name of names) {
  test(`${name} works, or says why not, when the page has replaced what it requires`, async ({ app }) => {
    const imports = ['hasa/global', `hasa/define/${name}`];
    await app.open('', { imports });
    const requirements = await app.run((name) => {
      const all = new Set([name]);
      for (const each of all)
        for (const required of hasa.registry.get(each).requires ?? []) all.add(required);
      return [...all].slice(1);
    }, name);
    for (const required of requirements) {
      await app.open('', { imports });
      const typeErrors = await app.run(
        async ([required, html]) => {
          customElements.mixin(required, class {});
          document.body.innerHTML = html;
          addEventListener('submit', (event) => event.preventDefault());
          await settle();
          for (const key of ['ArrowDown', 'o'])
            host.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
          for (const element of [host, ...$$('button')]) element.click();
          const calls = Object.values(host.behaviors).flatMap((instance) =>
            ['show', 'play', 'close'].map((method) => thrown(() => instance[method]?.())),
          );
          await settle();
          return calls.filter((message) => message !== 'nothing was thrown');
        },
        [required, hostOf(name)],
      );
      expect(typeErrors, required).toEqual([]);
      for (const { message } of await app.takeErrors())
        expect(message).toMatch(new RegExp(`requirement-unmet: .*"(${requirements.join('|')})"`));
    }
  });
}

test("the page's class wins in the registry of a release that has no fallbacks", async ({ app }) => {
  await app.open(TABLE);
  const outcome = await app.run(async () => {
    const define = hasa.registry.define.bind(hasa.registry);
    hasa.registry.define = (name, Class) => define(name, Class);
    await import('hasa/define/sortable');
    const readyMade = host.behaviors.sortable;
    class Own {}
    customElements.mixin('sortable', Own);
    return [
      !!readyMade,
      host.behaviors.sortable instanceof Own,
      thrown(() => customElements.mixin('sortable', class {})),
    ];
  });
  expect(outcome).toEqual([true, true, expect.stringContaining('name-taken')]);
});
