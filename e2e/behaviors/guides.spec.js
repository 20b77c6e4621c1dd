// The samples of the manual, run as a reader would paste them.

import { samplesOf } from '../support/samples.js';
import { expect, test } from '../support/shared-tab.js';

async function paste(app, html, script) {
  app.serve('/sample.js', script, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
  await app.open(html, { imports: ['/sample.js'] });
}

test("the guide's stepper steps, marks a negative total and tells the page", async ({ app, page }) => {
  const sample = samplesOf('docs/guide/writing-a-behavior.md');
  await paste(app, sample('has="stepper"'), sample('#add(amount)'));
  await app.run(() => addEventListener('stepper:change', ({ detail }) => log.push(detail.total)));
  await page.getByText('−').click();
  await expect(page.locator('output.negative')).toHaveText('-2');
  await page.getByText('+').click();
  await expect(page.locator('output:not(.negative)')).toHaveText('0');
  expect(await app.run(() => take())).toEqual([-2, 0]);
});

test("the guide's port of a controller keeps its params, class and outlet", async ({ app, page }) => {
  const sample = samplesOf('docs/guide/migrating.md');
  const badge = `customElements.mixin('badge', class {
    constructor(element) { this.show = (total) => (element.textContent = total); }
  });`;
  await paste(app, sample('has="basket"'), sample('class Basket') + badge);
  await page.getByText('Add two').click();
  await expect(page.locator('output:not(.text-danger)')).toHaveText('2');
  await page.getByText('Add two').click();
  await expect(page.locator('output.text-danger')).toHaveText('3');
  await expect(page.locator('#badge')).toHaveText('3');
});

for (const file of ['README.md', 'docs/guide/getting-started.md']) {
  test(`the greeter of ${file} greets`, async ({ app, page }) => {
    const sample = samplesOf(file);
    await paste(app, sample('has="greeter"'), sample('class Greeter'));
    await app.run(() => void (window.alert = (text) => log.push(text)));
    await page.getByRole('button', { name: 'Greet' }).click();
    expect(await app.run(() => take())).toEqual(['Hello, Ada']);
  });
}

test("the guide's bulk form beside its table is enabled by a tick, and submits the ids", async ({
  app,
  page,
}) => {
  await app.open(samplesOf('docs/guide/tables.md')('id="bulk"'), { imports: ['hasa/auto'] });
  await expect(page.getByRole('button', { name: 'Archive' })).toBeDisabled();
  await page.getByLabel('Select all', { exact: true }).check();
  await expect(page.getByRole('button', { name: 'Archive' })).toBeEnabled();
  expect(await app.run(() => [...new FormData($('form'))])).toEqual([['id', '1']]);
});
