import { expect, test } from '../../support/test.js';
import { open } from './open.js';

/** Collects garbage until the page's `reference` is gone. */
const collected = (page) =>
  expect.poll(() => page.requestGC().then(() => page.evaluate(() => !reference.deref()))).toBe(true);

test('a query that is kept, and not read again, keeps no removed element', async ({ app, page }) => {
  await open(app, '<p has="a"></p>');
  await app.run(() => {
    window.kept = hasa.query('a');
    window.reference = new WeakRef(kept.rows[0][0]);
    $('p').remove();
  });
  await collected(page);
});

for (const [title, use] of Object.entries({
  'was read': () => {},
  'had a listener': () => {
    const controller = new AbortController();
    hasa.query('a').onEnter(() => {}, { signal: controller.signal });
    controller.abort();
  },
  'had a system': () => hasa.system(hasa.query('a'), () => {}).stop(),
})) {
  test(`a dropped query that ${title} is no longer kept up`, async ({ app, page }) => {
    await open(app, '<p has="a"></p>');
    const listeners = () => app.run(() => globalThis[Symbol.for('hasa')].state.listeners.size);
    const before = await listeners();
    await app.run(use);
    await app.run(() => void (window.reference = new WeakRef(hasa.query('a').rows[0])));
    await collected(page);
    await app.logOf(() => $('p').remove());
    expect(await listeners()).toBe(before);
  });
}

test('a listener outlives its query', async ({ app, page }) => {
  await open(app, '<p has="a"></p>');
  await app.run(() => {
    window.reference = new WeakRef(hasa.query('a'));
    reference.deref().onLeave(() => log.push('left'));
  });
  await collected(page);
  expect(await app.logOf(() => $('p').remove())).toEqual(['left']);
});
