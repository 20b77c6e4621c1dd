import { expect, test } from '../support/shared-tab.js';
import { expectTable, sortByPeople, tableOf } from './table.js';

const POLICY =
  "default-src 'none'; img-src 'self'; script-src 'self' 'nonce-test'; require-trusted-types-for 'script'; trusted-types 'none'";

const HEAD = `<script nonce="test">
  window.blocked = [];
  addEventListener('securitypolicyviolation', (event) => blocked.push(event.effectiveDirective));
</script><script type="module" nonce="test">import 'hasa/auto';</script>`;

test('ready-made behaviors work under a strict CSP with Trusted Types', async ({ app, page }) => {
  const body = `${tableOf()}<ul has="listbox" aria-label="Fruit"><li>Apple<li>Pear</ul>
    <button commandfor="dialog" command="--show">Open</button><div id="dialog" has="modal" aria-label="Hello">Hi</div>`;
  await app.open(body, { head: HEAD, headers: { 'content-security-policy': POLICY } });
  await sortByPeople(page);
  await page.getByRole('searchbox').pressSequentially('o');
  await expectTable(page, ['Oslo', 'Cairo']);
  await expect(page.locator('th').first()).toHaveCSS('cursor', 'pointer');
  await page.getByRole('option', { name: 'Pear' }).click();
  await expect(page.getByRole('option', { selected: true })).toHaveText('Pear');
  await app.run(() => hasa.whenAttached($('#dialog'), 'modal').then(() => {}));
  await page.getByText('Open').click();
  await expect(page.getByRole('dialog')).toBeVisible();

  // The policy is really in force, and this is the first thing that it blocks.
  await app.run(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => app.run(() => blocked)).toEqual(['style-src-attr']);
});
