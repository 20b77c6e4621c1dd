import { expect, test } from '../../support/test.js';
import { open, stopTime } from './support.js';

test("the browser's own composition submits once, when it ends", async ({ app, page }) => {
  await open(
    app,
    `<form has="auto-submit" onsubmit="log.push(q.value); return false"><input name="q"></form>`,
  );
  const pass = await stopTime(app);
  const session = await page.context().newCDPSession(page);
  await page.getByRole('textbox').focus();
  await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  expect(await pass(5000)).toEqual([]);
  await session.send('Input.insertText', { text: '日本' });
  expect(await pass(5000)).toEqual(['日本']);
});
