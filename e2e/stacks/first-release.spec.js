// A page can hold the first release beside this one, as when a library bundles its own copy.

import { expect, test } from '../support/shared-tab.js';
import { bundleFirstRelease, hasFirstRelease } from './first-release.js';
import { expectTable, sortByPeople, tableOf } from './table.js';

test.skip(!hasFirstRelease, 'The history does not reach the first release.');

let code;
test.beforeAll(async () => {
  code = await bundleFirstRelease();
});

const CURRENT = ['hasa/global', 'hasa/define/tabs'];

for (const [lender, order] of Object.entries({
  'the first release': ['/release.js', ...CURRENT],
  'this release': [...CURRENT, '/release.js'],
})) {
  test.describe(`with the engine of ${lender}`, () => {
    async function open(app, body) {
      app.serve('/release.js', code, { 'content-type': 'text/javascript' });
      app.serve('/both', `${app.head()}<body>${body}`);
      await app.goto('/both');
      await app.run(async (names) => {
        for (const name of names) await import(name);
        const [old, current] = ['/release.js', 'hasa'];
        Object.assign(window, { old: await import(old), hasa: await import(current) });
      }, order);
    }

    test('both share one registry, and the ready-made behaviors of each work', async ({ app, page }) => {
      const tabs = '<div has="tabs"><button>A</button><button>B</button></div><p>First</p><p>Second</p>';
      await open(app, `${tableOf()}<section>${tabs}</section>`);
      expect(await app.run(() => [old.registry === hasa.registry, old.props === hasa.props])).toEqual([
        true,
        false,
      ]);
      await sortByPeople(page);
      await expectTable(page, ['Oslo', 'Lima', 'Cairo']);
      await page.getByRole('tab', { name: 'B' }).click();
      await expect(page.getByRole('tabpanel')).toHaveText('Second');
    });

    test('the helpers and queries of each work', async ({ app, page }) => {
      await open(app, '<p has="a b" a-step="2" b-step="5"><button ref="go">Go</button></p>');
      await app.run(() => {
        for (const [name, copy] of Object.entries({ a: old, b: hasa })) {
          class Stepper {
            props = copy.props(this, { step: Number });
            refs = copy.refs(this, { go: HTMLButtonElement });
            constructor() {
              copy.on(this, 'click', () => log.push(`${this.refs.go.textContent} ${this.props.step}`));
            }
          }
          copy.registry.define(name, Stepper);
        }
        $('p').setAttribute('a-step', '3');
      });
      await page.getByText('Go').click();
      const found = await app.run(() => [take(), old.query('a', 'b').size, hasa.query('a', 'b').size]);
      expect(found).toEqual([['Go 3', 'Go 5'], 1, 1]);
    });

    test('actions and patches work', async ({ app, page }) => {
      await open(app, '<p has="mark"><button does="mark#set">Mark</button></p>');
      await app.run(() => {
        class Mark {
          patches = hasa.patches(this);
          constructor() {
            hasa.actions(this, 'set');
          }
          set(_event, { element }) {
            this.patches.set(element, 'aria-pressed', 'true');
          }
        }
        hasa.registry.define('mark', Mark);
      });
      await page.getByText('Mark').click();
      await expect(page.getByText('Mark')).toHaveAttribute('aria-pressed', 'true');
      await app.run(() => $('p').removeAttribute('has'));
      await expect(page.getByText('Mark')).not.toHaveAttribute('aria-pressed');
    });
  });
}
