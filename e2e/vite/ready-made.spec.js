import { expect, html, test } from './site.js';

const TABLE = '<table has="sortable"><tr><th>Name<tr><td>b<tr><td>a</table>';
const script = (entry) => `<script type="module">import '${entry}';</script>`;

for (const mode of ['dev', 'preview']) {
  test(`hasa/auto fetches only what the page uses: ${mode}`, async ({ site, page }) => {
    site.write({ 'index.html': html(TABLE + script('hasa/auto')) });
    const scripts = [];
    page.on('response', (response) => /\.js\b/.test(response.url()) && scripts.push(response.text()));
    await page.goto(await site[mode]());
    await page.getByRole('button', { name: 'Sort by Name' }).click();
    await expect(page.locator('td')).toHaveText(['a', 'b']);
    const code = (await Promise.all(scripts)).join('');
    const marks = ['Sort by {column}', 'No matches', 'dismissOnBackdrop', 'pauseLabel'];
    expect(marks.filter((mark) => code.includes(mark))).toEqual(['Sort by {column}']);
    expect(site.warnings).toEqual([]);
  });
}

for (const [mode, load] of [
  ['dev', 'eager'],
  ['dev', 'seen'],
  ['preview', 'eager'],
  ['preview', 'seen'],
]) {
  test(`a file takes the name of a ready-made behavior that has attached: ${mode}, ${load}`, async ({
    site,
    page,
  }) => {
    site.write({
      'index.html': html(`${TABLE}<script type="module">import 'hasa/define/sortable';
        document.querySelector('table').onclick = () => import('virtual:hasa');</script>`),
      'behaviors/sortable.js': 'export default class { connectedCallback() { document.title = "Own"; } }',
    });
    await page.goto(await site[mode]({ inject: false, load }));
    await page.getByRole('button', { name: 'Sort by Name' }).click();
    await expect(page).toHaveTitle('Own');
    await expect(page.getByRole('button')).toHaveCount(0);
  });
}
