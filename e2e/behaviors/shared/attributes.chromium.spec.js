import { expect, test } from '../../support/test.js';

test('a removed element is not kept alive', async ({ app, page }) => {
  await app.open();
  await app.run(async () => {
    const { Attributes } = await import('attributes');
    const element = document.body.appendChild(document.createElement('p'));
    window.attributes = new Attributes();
    attributes.set(element, 'role', 'note');
    element.remove();
    window.reference = new WeakRef(element);
  });
  const isCollected = () => page.requestGC().then(() => app.run(() => !reference.deref()));
  await expect.poll(isCollected).toBe(true);
  await app.run(() => attributes.restore());
});
