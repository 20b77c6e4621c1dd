import { expect, test } from '../../../support/shared-tab.js';
import { start } from './start.js';

test('generated elements stand in their order, and follow their reference', async ({ app }) => {
  await start(app, '<i has="a b"></i><main><p id="p">x</p></main><div id="d">d</div>');
  const log = await app.logOf(async () => {
    const make = (text) => Object.assign(document.createElement('b'), { textContent: text });
    const note = () => settle().then(() => log.push(`${$('main').textContent}|${d.textContent}`));
    a.keep(make(2), 'before', p);
    b.keep(make(1), 'before', p, { order: -1 });
    a.keep(make(3), 'first', p);
    a.keep(make(4), 'last', p);
    a.keep(make(5), 'after', p);
    b.keep(make(6), 'after', p);
    await note();
    p.append('y');
    p.after('z');
    await note();
    p.textContent = 'new';
    d.prepend(p);
    await note();
    a.undo();
    await note();
  });
  expect(log).toEqual(['123x456|d', '123xy456z|d', 'z|123new456d', 'z|1new6d']);
});

test('a morph keeps the focus and the caret in a generated field, and on a patched tab stop', async ({
  app,
  page,
}) => {
  await start(app, '<main><p id="p" has="a">Stop</p></main>');
  await app.run(() => {
    a.set(p, 'tabindex', '0');
    a.keep(document.createElement('input'), 'last', p);
  });
  await page.keyboard.press('Tab');
  await app.run(() => morph());
  await expect(page.locator('#p')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.type('ac');
  await page.keyboard.press('ArrowLeft');
  await app.run(() => morph());
  await page.keyboard.type('b');
  await expect(page.getByRole('textbox')).toHaveValue('abc');
});

test('a morph does not bring back a focus that had left', async ({ app, page }) => {
  await start(app, '<main><p id="p" has="a">Stop</p></main><h1>Elsewhere</h1>');
  await app.run(() => a.set(p, 'tabindex', '0'));
  await page.getByText('Stop').click();
  await page.getByText('Elsewhere').click();
  expect(await app.run(() => morph().then(() => document.activeElement.localName))).toBe('body');
});
