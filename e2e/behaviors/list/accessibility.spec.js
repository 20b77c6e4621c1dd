import { expect, test, violations } from '../../support/shared-tab.js';
import { open } from './support.js';
import { WIDGETS } from './widgets.js';

for (const [name, markup] of Object.entries(WIDGETS)) {
  test(`axe finds nothing wrong with ${name}, at rest or in use`, async ({ page, app }) => {
    await open(app, markup);
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Tab');
    await app.run(() => {
      of().selectLast();
      for (const animation of document.getAnimations()) animation.finish();
    });
    expect(await violations(page)).toEqual([]);
  });
}
