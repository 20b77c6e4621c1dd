import { expect, test } from '../../support/portable.js';
import { open } from './open.js';

test('CSS selects a state on any host, and the attribute leaves with the behavior', async ({ app }) => {
  const style = '<style>[data-a-states~="very-busy"] { opacity: 0.5 }</style>';
  await open(app, `${style}<svg><g id="g" has="a"></g></svg>`);
  const log = await app.logOf(async () => {
    define('a', (self) => (window.flags = hasa.states(self, 'open', 'veryBusy')));
    log.push({ ...flags }, g.hasAttribute('data-a-states'));
    flags.open = flags.veryBusy = true;
    log.push(getComputedStyle(g).opacity);
    flags.veryBusy = false;
    log.push(g.getAttribute('data-a-states'));
    hasa.removeBehavior(g, 'a');
    flags.open = true;
    log.push(g.outerHTML);
  });
  expect(log).toEqual([{ open: false, veryBusy: false }, false, '0.5', 'open', '<g id="g"></g>']);
});

test('the attribute is put right after a clone or a morph, and two calls share it', async ({ app }) => {
  await open(app, '<p id="p" has="a" data-a-states="open"></p>');
  const log = await app.logOf(async () => {
    define('a', (self) => {
      hasa.states(self, 'open', 'busy').busy = true;
      hasa.states(self, 'dirty').dirty = true;
    });
    log.push(p.dataset.aStates);
    p.removeAttribute('data-a-states');
    await settle();
    log.push(p.dataset.aStates);
  });
  expect(log).toEqual(['busy dirty', 'busy dirty']);
});

test('a name that no attribute could have works', async ({ app }) => {
  await open(app, '<p id="p" has="@shop/menu"></p>');
  await app.run(() => define('@shop/menu', (self) => (hasa.states(self, 'open').open = true)));
  expect(await app.run(() => p.getAttribute('data-shop-menu-states'))).toBe('open');
});
