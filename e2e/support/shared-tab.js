// For many small tests with real keys and clicks, in Chromium and Firefox. They share one tab, so they are quick,
// and must leave its settings alone: the viewport, the media, the clock and the routes.

import { test as base } from './portable.js';

export { expect, violations } from './test.js';

export const test = base.extend({
  page: ({ tab, actionTimeout }, use) => {
    tab.setDefaultTimeout(actionTimeout);
    return use(tab);
  },
});
