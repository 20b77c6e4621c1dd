// The page that must work in every set-up: a table that sorts and filters, and then the page's own Sorter.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expectTable, sortByPeople, tableOf } from '../stacks/table.js';
import { expect } from '../support/test.js';

export const pageWith = (scripts) => `<!doctype html>${scripts}${tableOf()}<button id="own">Own</button>`;

/** Valid as JavaScript and as TypeScript. */
export const OWN_SORTER = `
  class Sorter {
    connectedCallback() { document.title = 'Own sorter'; }
  }
  document.addEventListener('click', ({ target }) => {
    if (target === document.querySelector('#own')) customElements.mixin('sortable', Sorter);
  });`;

export async function expectHeadline(page) {
  await expectTable(page, ['Lima', 'Oslo', 'Cairo']);
  await sortByPeople(page);
  await expectTable(page, ['Oslo', 'Lima', 'Cairo']);
  await page.getByRole('searchbox').fill('i');
  await expectTable(page, ['Lima', 'Cairo']);
  await page.click('#own');
  await expect(page).toHaveTitle('Own sorter');
  await expect(page.locator('th button')).toHaveCount(0);
}

/** Serves each file in a folder under a path that ends in a slash. */
export function serveFolder(app, folder, path) {
  for (const file of readdirSync(folder, { recursive: true })) {
    if (statSync(join(folder, file)).isDirectory()) continue;
    const headers = file.endsWith('.js') ? { 'content-type': 'text/javascript' } : {};
    app.serve(path + file.replaceAll('\\', '/'), readFileSync(join(folder, file)), headers);
  }
}
