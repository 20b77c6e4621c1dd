// For tests that need Playwright's `page`: real keys, clicks and locators. They run in Chromium and Firefox.

import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { test as base } from '@playwright/test';
import { App, sharedFixtures } from './app.js';

export { expect } from '@playwright/test';

export const test = base.extend({
  ...sharedFixtures,
  app: ({ page, server, build }, use) => new App(page, server, build).lend(use),
});

/** What axe finds wrong with a page, as `rule: selectors`. For a `fragment`, rules about whole pages are off. */
export async function violations(page, { fragment = true } = {}) {
  const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  await page.evaluate(`${source};0`);
  const off = fragment ? ['region', 'landmark-one-main', 'page-has-heading-one'] : [];
  return page.evaluate(async (ids) => {
    const rules = Object.fromEntries(ids.map((id) => [id, { enabled: false }]));
    const results = await axe.run(document, { rules });
    return results.violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`,
    );
  }, off);
}
