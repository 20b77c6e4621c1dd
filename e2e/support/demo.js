// For tests of the demo. `page.goto('/name.html')` opens a page of its dev server. An error or a warning fails the test.

import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { root } from '../../scripts/run.js';

export { expect, violations } from './test.js';

export const test = base.extend({
  demo: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, { workerIndex }) => {
      const { createServer } = await import('vite');
      const server = await createServer({
        root: join(root, 'apps/demo'),
        cacheDir: join(root, `e2e/dist/demo-cache-${workerIndex}`),
        logLevel: 'error',
        server: { host: '127.0.0.1', port: 0, watch: null },
      });
      await server.listen();
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ demo }, use) => use(demo),
  page: async ({ page }, use) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.text().startsWith('[hasa]') && problems.push(message.text()));
    await use(page);
    expect(problems).toEqual([]);
  },
});
