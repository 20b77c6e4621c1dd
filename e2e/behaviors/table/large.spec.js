// A sort of a large table loses nothing that its rows hold.

import { expect, test } from '../../support/shared-tab.js';
import { open, rows, table } from './tables.js';

const SIZE = 1200;

/** Opens a table in descending order, whose second row has `content`. */
async function openLarge(app, content = '', css = '') {
  const lines = Array.from({ length: SIZE }, (_, at) => `${SIZE - at}|${at === 1 ? content : ''}`);
  await open(app, table(rows(...lines), '', 'sortable'), { head: `<style>${css}</style>` });
  await app.run(() => void (window.row = body.rows[1]));
}

async function sortByClick(app, page) {
  await page.getByLabel('Sort by City').click();
  const order = await app.run(() => [...body.rows].map(({ cells }) => Number(cells[0].textContent)));
  expect(order).toEqual(Array.from({ length: SIZE }, (_, at) => at + 1));
}

const needsMoveBefore = async (app) =>
  test.skip(!(await app.run(() => 'moveBefore' in Element.prototype)), 'The browser has no moveBefore.');

test('an animation that has ended does not play again', async ({ app, page }) => {
  await openLarge(app, '<b>new</b>', 'b { animation: enter 1000s } @keyframes enter { from { opacity: 0 } }');
  await needsMoveBefore(app);
  await app.run(() => $('b').getAnimations()[0].finish());
  await sortByClick(app, page);
  expect(await app.run(() => getComputedStyle($('b')).opacity)).toBe('1');
});

test('an animation that is playing goes on', async ({ app, page }) => {
  await openLarge(app, '<b>new</b>', 'b { animation: enter 1000s } @keyframes enter { from { opacity: 0 } }');
  await needsMoveBefore(app);
  await app.run(() => void ($('b').getAnimations()[0].currentTime = 500_000));
  await sortByClick(app, page);
  expect(await app.run(() => $('b').getAnimations()[0].currentTime)).toBeGreaterThanOrEqual(500_000);
});

test('a frame is not loaded again', async ({ app, page }) => {
  await openLarge(app, '<iframe title="Map"></iframe>');
  await needsMoveBefore(app);
  await app.run(() => ($('iframe').contentWindow.kept = true));
  await sortByClick(app, page);
  expect(await app.run(() => $('iframe').contentWindow.kept)).toBe(true);
});

test('a cell keeps its scroll position', async ({ app, page, browserName }) => {
  test.skip(browserName === 'firefox', 'Firefox resets it even with moveBefore.');
  await openLarge(
    app,
    '<b>Long</b>',
    'td { display: block; height: 20px; overflow: auto } b { display: block; height: 200px }',
  );
  await needsMoveBefore(app);
  await app.run(() => ($('b').parentNode.scrollTop = 50));
  await sortByClick(app, page);
  expect(await app.run(() => $('b').parentNode.scrollTop)).toBe(50);
});

test('a popover stays open, also one that came after an earlier sort', async ({ app, page }) => {
  await openLarge(app, '<b>Note</b>');
  await needsMoveBefore(app);
  await sortByClick(app, page);
  await app.run(() => {
    $('b').popover = 'manual';
    $('b').showPopover();
  });
  await page.getByLabel('Sort by City').click();
  expect(await app.run(() => [row.sectionRowIndex, $('b').matches(':popover-open')])).toEqual([1, true]);
});

test('typed text stays', async ({ app, page }) => {
  await openLarge(app, '<input aria-label="Note">');
  await page.getByLabel('Note').pressSequentially('hello');
  await sortByClick(app, page);
  await expect(page.getByLabel('Note')).toHaveValue('hello');
});
