import { expect, test } from '../../../support/test.js';
import { start } from './start.js';

test('an element that the page removes is not kept alive by its patches', async ({ app, page }) => {
  await start(app, '<i has="a"></i>');
  await app.run(() => {
    const element = document.body.appendChild(document.createElement('p'));
    a.set(element, 'role', 'note');
    a.keep(document.createElement('b'), 'last', element);
    element.remove();
    window.reference = new WeakRef(element);
  });
  const isCollected = () => page.requestGC().then(() => app.run(() => !reference.deref()));
  await expect.poll(isCollected).toBe(true);
  await app.run(() => a.undo());
});
