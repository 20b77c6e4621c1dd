import { expect, test } from '../support/shared-tab.js';
import { boot, expectTable, sortByPeople, tableOf, takeConnects } from './table.js';

/** The other build is a second copy, with modules of its own. */
async function openWithCopy(app, body) {
  await app.open(body, { head: boot() });
  await app.run(
    async (other) => {
      for (const entry of ['global', 'define/sortable', 'define/filterable'])
        await import(`/${other}/${entry}.js`);
      window.copy = await import(`/${other}/index.js`);
    },
    app.build === 'production' ? 'development' : 'production',
  );
}

test('two copies share the registry and its instances', async ({ app, page }) => {
  await openWithCopy(app, `${tableOf()}<p id="p" has="a"></p>`);
  const same = await app.run(() => [
    copy.behaviorsOf === hasa.behaviorsOf,
    copy.registry === hasa.registry,
    copy.behaviorsOf(p) === p.behaviors,
  ]);
  expect(same).toEqual([false, true, true]);
  expect(await takeConnects(app)).toEqual(['a#p connected']);
  await sortByPeople(page);
  await expectTable(page, ['Oslo', 'Lima', 'Cairo']);
});

test('the helpers, queries and errors of the second copy work with the first', async ({ app, page }) => {
  await openWithCopy(app, '<button has="b a" b-step="5">Go</button>');
  await app.run(() => {
    class B {
      props = copy.props(this, { step: Number });
      constructor() {
        copy.on(this, 'click', () => copy.emit(this, 'step', this.props.step));
      }
    }
    copy.registry.define('b', B);
    addEventListener('b:step', ({ detail }) => (window.heard = detail));
  });
  await page.getByText('Go').click();
  const result = await app.run(() => [
    heard,
    copy.query('a', 'b').size,
    new copy.BehaviorError('x', 'y') instanceof hasa.BehaviorError,
  ]);
  expect(result).toEqual([5, 1, true]);
});
