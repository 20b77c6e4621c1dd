import { expect, html, showing, test } from './site.js';

for (const mode of ['dev', 'preview']) {
  test.describe(mode === 'dev' ? 'the dev server' : 'a production build', () => {
    test('defines each file under its name, with no script in the page, under a base', async ({
      site,
      page,
    }) => {
      site.write({
        'index.html': html(
          '<p has="plain"></p><p has="date-picker"></p><p has="deep"></p><p has="chart"></p>',
        ),
        'behaviors/plain.js': showing('plain'),
        'src/behaviors/date-picker.ts': showing('named', 'export const other = 1; export class DatePicker'),
        'src/behaviors/forms/deep.tsx': showing('deep'),
        'src/behaviors/chart/index.ts': showing('folder'),
        ...Object.fromEntries(
          ['_util.ts', '_parts/x.ts', 'index.ts', 'plain.test.ts', 'types.d.ts', 'notes.md'].map((name) => [
            `src/behaviors/${name}`,
            'not a behavior',
          ]),
        ),
      });
      await page.goto(await site[mode]({}, { base: '/app/' }));
      await expect(page.locator('p')).toHaveText(['plain', 'named', 'deep', 'folder']);
      expect(await page.evaluate(() => Object.keys(document.querySelector('p').behaviors))).toEqual([
        'plain',
      ]);
      expect(site.warnings).toEqual([]);
    });

    test('fetches a lazy behavior only when it is due, with no reload for its imports', async ({
      site,
      page,
    }) => {
      site.write({
        'index.html': html(
          '<p has="now"></p><p has="soon"></p><button has="later" style="margin-top: 50vh">Waiting</button>',
        ),
        'behaviors/now.js': showing('now'),
        'behaviors/soon.js': showing('soon'),
        'behaviors/later.js': `import { z } from 'zod'; window.parsed = z.number().parse(1); ${showing('later')}`,
        'behaviors/unused.js': showing('unused'),
      });
      const fetched = [];
      page.on('request', (request) => fetched.push(/\b(soon|later|unused)\b/.exec(request.url())?.[1] ?? []));
      await page.goto(await site[mode]({ load: { '*': 'seen', now: 'eager', Later: 'interaction' } }));
      await expect(page.locator('p')).toHaveText(['now', 'soon']);
      expect(fetched.flat()).toEqual(['soon']);
      await page.evaluate(() => (window.kept = true));
      await page.focus('button');
      await expect(page.locator('button')).toHaveText('later');
      expect(fetched.flat()).toEqual(['soon', 'later']);
      expect(await page.evaluate(() => [window.kept, window.parsed])).toEqual([true, 1]);
    });

    test('leaves the import and the platform to the page, if asked', async ({ site, page }) => {
      site.write({
        'index.html': html(`<p has="x">Waiting</p><button>Go</button><script type="module">
          document.querySelector('button').onclick = () => import('virtual:hasa');</script>`),
        'parts/x.js': showing('x'),
      });
      await page.goto(await site[mode]({ inject: false, global: false, folders: ['parts'] }));
      await expect(page.locator('p')).toHaveText('Waiting');
      await page.click('button');
      await expect(page.locator('p')).toHaveText('x');
      expect(await page.evaluate(() => 'mixin' in customElements)).toBe(false);
    });
  });
}
