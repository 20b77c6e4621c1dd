// For many small tests with real keys and clicks, in Chromium and Firefox. They share one tab, so they are quick,
// and must leave its settings alone: the viewport, the media, the clock and the routes. A test that changes
// one of them uses `testInOwnTab`.

import { test as base } from './portable.js';

export { expect, test as testInOwnTab, violations } from './test.js';

export const test = base.extend({
  page: async ({ tab, actionTimeout }, use) => {
    tab.setDefaultTimeout(actionTimeout);
    await use(tab);
    // Or the next test's page would open under the pointer.
    await tab.mouse.move(0, 0);
  },
});
