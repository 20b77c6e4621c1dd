// For tests of the demo. `page.goto('/name.html')` opens one of its pages. An error or a warning fails the test.

import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { root } from '../../scripts/run.js';

export { expect, violations } from './test.js';

export const test = base.extend({
  // A build that has the warnings, in a few files where the dev server has hundreds. fresh-clone tries the dev server.
  demo: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, { project, workerIndex }) => {
      const { build, preview } = await import('vite');
      const config = {
        root: join(root, 'apps/demo'),
        logLevel: 'error',
        resolve: { conditions: ['browser', 'module', 'development'] },
        build: { outDir: join(project.outputDir, `demo-${workerIndex}`), minify: false },
        preview: { host: '127.0.0.1', port: 0 },
      };
      await build(config);
      const server = await preview(config);
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ demo }, use) => use(demo),

  /** Hasa's warnings. A test that expects some takes them out. */
  warnings: [
    async ({ page }, use) => {
      const errors = [];
      const warnings = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.text().startsWith('[hasa]') && warnings.push(message.text()));
      await use(warnings);
      expect([...errors, ...warnings]).toEqual([]);
    },
    { auto: true },
  ],
});
