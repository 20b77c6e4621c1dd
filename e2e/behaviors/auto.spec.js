import { expect, test } from '../support/portable.js';
import { hostOf, names } from './ready-made.js';

const imports = ['hasa/auto'];

/** The ready-made behaviors that are defined. */
const defined = (app) => app.run((names) => names.filter((name) => hasa.registry.get(name)), names);

test('every define entry, and nothing else, is there to load', async ({ app }) => {
  await app.open('', { imports });
  const lazy = await app.run(() => globalThis[Symbol.for('hasa')].state.loader.names());
  expect(lazy.toSorted()).toEqual(names);
  expect(await defined(app)).toEqual([]);
});

for (const name of names) {
  test(`one import makes ${name} attach`, async ({ app }) => {
    await app.open(hostOf(name), { imports });
    const attached = await app.run(
      async (name) => (await hasa.whenAttached(host, name)) === host.behaviors[name],
      name,
    );
    expect(attached).toBe(true);
  });
}

test('a name that comes later loads then, with what it requires and no more', async ({ app }) => {
  await app.open('<div id="host">Save</div>', { imports });
  await app.run(async () => {
    host.setAttribute('has', 'button');
    await hasa.registry.whenDefined('button');
  });
  expect(await defined(app)).toEqual(['button', 'disableable', 'focusable']);
  expect(await app.run(() => host.role)).toBe('button');
});

test("the page's own definitions win, before the import or after it", async ({ app }) => {
  await app.open();
  const classes = await app.run(async () => {
    customElements.mixin('sortable', class Own {});
    hasa.defineLazy('filterable', async () => class Own {});
    await import('hasa/auto');
    customElements.mixin('modal', class Own {});
    hasa.defineLazy('button', async () => class Own {});
    document.body.innerHTML = '<p has="sortable filterable modal button"></p>';
    await settle();
    return Object.values($('p').behaviors).map(({ constructor }) => constructor.name);
  });
  expect(classes).toEqual(['Own', 'Own', 'Own', 'Own']);
});
