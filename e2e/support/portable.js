// For tests that only run script in a page. They share one tab, so they are quick, and they also run in WebKit.

import { test as base } from '@playwright/test';
import { App, sharedFixtures } from './app.js';
import { startWebKit } from './webkit.js';

export { expect } from '@playwright/test';

export const test = base.extend({
  ...sharedFixtures,
  tab: [
    async ({ playwright, browserName, launchOptions, channel }, use, { project }) => {
      const browser =
        browserName === 'webkit'
          ? await startWebKit()
          : await playwright[browserName].launch({ ...launchOptions, channel });
      await use(await browser.newPage({ permissions: project.use.permissions }));
      await browser.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],
  app: ({ tab, server, build }, use) => new App(tab, server, build).lend(use),
});
