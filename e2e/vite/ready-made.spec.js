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
