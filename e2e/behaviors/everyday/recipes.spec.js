// Runs the recipes as the guide prints them.

import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/shared-tab.js';
import { morph } from './support.js';

const guide = readFileSync(new URL('../../../docs/guide/recipes.md', import.meta.url), 'utf8');

/** Opens the recipe under a heading, and gives its HTML as `edit` left it. */
async function openRecipe(app, heading, { edit = (html) => html, also = [] } = {}) {
  const section = guide.slice(guide.indexOf(`## ${heading}\n`));
  const block = (language) => section.split(`\`\`\`${language}\n`)[1].split('```')[0];
  const path = `/${heading.replaceAll(' ', '-')}.js`;
  const html = edit(block('html'));
  app.serve(path, block('js'), { 'content-type': 'text/javascript' });
  await app.open(html, { imports: [...also, path] });
  return html;
}

for (const stack of ['no library', 'turbo', 'htmx2', 'htmx4']) {
  test(`a form is submitted only once it is confirmed, with ${stack}`, async ({ app, page }) => {
    let requests = 0;
    app.serve('/done', `${app.head()}<h1>Deleted</h1>`);
    app.serve('/orders/7/delete', (_request, response) => {
      requests++;
      response.writeHead(303, { location: '/done' }).end();
    });
    await openRecipe(app, 'Ask before a form is submitted', {
      edit: (html) => html.replace('<form', '<form hx-post="/orders/7/delete"'),
      also: stack === 'no library' ? [] : [stack],
    });
    await app.run(async (name) => {
      if (name.startsWith('htmx')) (await import(name)).default.process(document.body);
      window.confirm = (message) => !log.push(message);
    }, stack);
    await page.getByRole('button').click();
    expect(await app.run(() => take())).toEqual(['Delete order 7?']);
    await app.run(() => void (window.confirm = () => true));
    await page.getByRole('button').click();
    await expect(page.getByRole('heading')).toHaveText('Deleted');
    expect(requests).toBe(1);
  });
}

test('a hotkey focuses or clicks, but not while the user types or a modal is open', async ({ app, page }) => {
  await openRecipe(app, 'A hotkey', {
    edit: (html) => `${html}<textarea></textarea><dialog><button>OK</button></dialog>`,
  });
  await app.run(() => $('a').addEventListener('click', (event) => (event.preventDefault(), log.push('new'))));
  await page.keyboard.type('/n/');
  await expect(page.getByLabel('Search')).toHaveValue('n/');
  await page.locator('textarea').press('ControlOrMeta+k');
  await expect(page.getByLabel('Search')).toBeFocused();
  await app.run(() => $('dialog').showModal());
  await page.keyboard.press('n');
  expect(await app.logOf(() => ($('dialog').close(), document.activeElement.blur()))).toEqual([]);
  await page.keyboard.press('n');
  expect(await app.run(() => take())).toEqual(['new']);
});

test('a textarea grows with its text, keeps its height through a morph, and shrinks', async ({
  app,
  page,
}) => {
  const html = await openRecipe(app, 'A textarea that grows', { edit: (each) => `<div>${each}</div>` });
  const size = () =>
    app.run(() => [$('textarea').offsetHeight, $('textarea').scrollHeight - $('textarea').clientHeight]);
  const [least] = await size();
  await page.getByLabel('Comment').pressSequentially('1\n2\n3\n4\n5');
  const [grown, overflow] = await size();
  expect([grown > least * 2, overflow]).toEqual([true, 0]);
  await morph(app, html.replace('></textarea', '>1\n2\n3\n4\n5</textarea'));
  expect(await size()).toEqual([grown, 0]);
  await page.getByLabel('Comment').fill('1');
  expect(await size()).toEqual([least, 0]);
});
