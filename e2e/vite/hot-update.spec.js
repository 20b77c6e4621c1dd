import { expect, html, showing, test } from './site.js';

const BROKEN = 'export default class { connectedCallback( }';

/** Opens a page whose `x` shows in a paragraph, beside another behavior and a field. */
async function open({ site, page }, options, files) {
  site.write({
    'index.html': html('<p has="x">Waiting</p><div has="other"></div><input aria-label="Note">'),
    'behaviors/x.ts': showing('one'),
    'behaviors/other.ts': showing('other'),
    ...files,
  });
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(await site.dev(options));
  await connected;
}

/** Gives the page state, and gives a check that it still has it. */
async function keepState(page) {
  await expect(page.locator('div[has]')).toHaveText('other');
  await page.fill('input', 'typed');
  return async () => {
    await expect(page.locator('input')).toHaveValue('typed');
    await expect(page.locator('input')).toBeFocused();
    await expect(page.locator('div[has]')).toHaveAttribute('made', '1');
  };
}

for (const load of ['eager', 'seen']) {
  test.describe(load, () => {
    test('edits swap the instances, and a syntax error and its fix recover', async ({ site, page }) => {
      await open({ site, page }, { load });
      await expect(page.locator('p')).toHaveText('one');
      const expectState = await keepState(page);
      site.write({ 'behaviors/x.ts': showing('two') });
      await expect(page.locator('p')).toHaveText('two');
      site.write({ 'behaviors/x.ts': BROKEN });
      await expect(page.locator('vite-error-overlay')).toBeAttached();
      await expect(page.locator('body > p')).toHaveText('two');
      site.write({ 'behaviors/x.ts': showing('three') });
      await expect(page.locator('body > p')).toHaveText('three');
      await expect(page.locator('vite-error-overlay')).not.toBeAttached();
      await expect(page.locator('p')).toHaveAttribute('made', '3');
      await expectState();
    });

    test('an edit to a module that a behavior imports swaps it', async ({ site, page }) => {
      const files = {
        'behaviors/x.ts': "import Base from './_base'; export default class extends Base {}",
        'behaviors/_base.ts': showing('one'),
      };
      await open({ site, page }, { load }, files);
      await expect(page.locator('p')).toHaveText('one');
      const expectState = await keepState(page);
      site.write({ 'behaviors/_base.ts': showing('two') });
      await expect(page.locator('p')).toHaveText('two');
      await expectState();
    });

    test('a file that is broken from the start recovers', async ({ site, page }) => {
      await open({ site, page }, { load }, { 'behaviors/x.ts': BROKEN });
      await expect(page.locator('vite-error-overlay')).toBeAttached();
      site.write({ 'behaviors/x.ts': showing('fixed') });
      await expect(page.locator('body > p')).toHaveText('fixed');
    });

    test('a file or a folder is renamed, with no reload', async ({ site, page }) => {
      const files = {
        'behaviors/deep/index.ts': "export { default } from './_part';",
        'behaviors/deep/_part.ts': showing('deep'),
      };
      await open({ site, page }, { load }, files);
      await expect(page.locator('p')).toHaveText('one');
      const expectState = await keepState(page);
      for (const [from, to, text] of [
        ['x.ts', 'a.ts', 'removed'],
        ['a.ts', 'x.js', 'one'],
        ['x.js', 'z.js', 'removed'],
        ['deep', 'x', 'deep'],
        ['x', 'deep', 'removed'],
        ['z.js', 'x.ts', 'one'],
      ]) {
        site.rename(`behaviors/${from}`, `behaviors/${to}`);
        await expect(page.locator('body > p')).toHaveText(text);
      }
      await expectState();
    });

    test('files come and go, empty or broken at first, and the types follow', async ({ site, page }) => {
      await open({ site, page }, { load });
      await expect(page.locator('p')).toHaveText('one');
      const expectState = await keepState(page);
      site.remove('behaviors/x.ts');
      await expect(page.locator('p')).toHaveText('removed');
      expect(site.read('hasa-env.d.ts')).not.toContain('"x"');

      const reported = page.waitForEvent('pageerror');
      site.write({ 'behaviors/x.js': '' });
      expect((await reported).message).toContain('must export a class, as the default or as X');
      expect(site.read('hasa-env.d.ts')).toContain('"x"');
      site.write({ 'behaviors/x.js': showing('back') });
      await expect(page.locator('p')).toHaveText('back');

      await page.evaluate(() => document.querySelector('p').setAttribute('has', 'new'));
      site.write({ 'behaviors/new.ts': BROKEN });
      await expect(page.locator('vite-error-overlay')).toBeAttached();
      site.write({ 'behaviors/new.ts': showing('new') });
      await expect(page.locator('body > p')).toHaveText('new');
      await expectState();
    });
  });
}

test('a lazy behavior that is edited before its use stays lazy, and loads as edited', async ({
  site,
  page,
}) => {
  await open({ site, page }, { load: { x: 'interaction' } });
  const updated = page.waitForEvent('console', (message) => message.text().includes('hot updated'));
  site.write({ 'behaviors/x.ts': showing('two') });
  await updated;
  await expect(page.locator('p')).toHaveText('Waiting');
  await page.click('p');
  await expect(page.locator('p')).toHaveText('two');
});
