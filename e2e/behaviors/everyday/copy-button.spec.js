import { screenReader } from '../../support/screen-reader.js';
import { expect, test } from '../../support/shared-tab.js';
import { errorCodes, expectAccessible, open, stopTime } from './support.js';

const BUTTON = '<button has="copy-button">Copy</button>';
const PASTE = '<textarea aria-label="Paste"></textarea>';

/** Presses a button, and gives what a real paste then brings. */
async function copyAndPaste(page, button) {
  await button.click();
  await expect(button).toHaveAttribute('data-copy-button-states', 'copied');
  await page.getByLabel('Paste').fill('');
  await page.keyboard.press('ControlOrMeta+v');
  return page.getByLabel('Paste').inputValue();
}

test('it copies its text, the element before it, or the one that it names', async ({ app, page }) => {
  const cases = [
    ['<button has="copy-button" copy-button-text="<b>as text</b>">Copy</button>', '<b>as text</b>'],
    [`<code>\n  npm  install\n</code>${BUTTON}`, 'npm install'],
    [`<pre>  one\n    two</pre>${BUTTON}`, '  one\n    two'],
    [`<input type="password" value="secret">${BUTTON}`, 'secret'],
    [`<label>Key <input value="in a label"></label>${BUTTON}`, 'in a label'],
    [
      '<button has="copy-button" copy-button-for="key">Copy</button><input type="hidden" id="key" value="k">',
      'k',
    ],
  ];
  const parts = cases.map(([html]) => `<div>${html}</div>`).join('');
  await open(app, `<form onsubmit="log.push('submit'); return false">${parts}</form>${PASTE}`);
  for (const [index, [, text]] of cases.entries())
    expect(await copyAndPaste(page, page.getByRole('button').nth(index))).toBe(text);
  expect(await app.run(() => take())).toEqual([]);
});

test('it copies what was typed, also on a page with no clipboard API', async ({ app, page }) => {
  await open(app, `<input aria-label="Name">${BUTTON}${PASTE}`);
  await app.run(() => delete Navigator.prototype.clipboard);
  await page.getByLabel('Name').fill('Ada');
  expect(await copyAndPaste(page, page.getByRole('button'))).toBe('Ada');
});

test('each copy is shown and announced in the words given, and the message goes', async ({ app, page }) => {
  await open(
    app,
    '<code>A1</code><button has="copy-button" copy-button-copied-label="Kopiert">Copy</button>',
  );
  await app.run(() => addEventListener('copy-button:copy', ({ detail }) => log.push(detail.text)));
  await page.keyboard.press('Tab');
  const reader = await screenReader(app);
  for (const key of ['Enter', 'Space']) {
    await page.keyboard.press(key);
    await expect.poll(reader.heard).toContain('polite: Kopiert');
  }
  await expect(page.getByRole('status')).toHaveText('Kopiert');
  await expectAccessible(page);
  expect(await app.run(() => take())).toEqual(['A1', 'A1']);

  const pass = await stopTime(app);
  await page.keyboard.press('Enter');
  await expect.poll(() => app.run(() => take())).toEqual(['A1']);
  await pass(3100);
  await expect(page.getByRole('status')).toHaveCount(0);
  await expect(page.getByRole('button')).not.toHaveAttribute('data-copy-button-states');
  await expect(page.getByRole('button')).toBeFocused();
});

test('a refusal is said, and the text is selected for the user to copy', async ({ app, page }) => {
  await open(app, `<code>A1</code>${BUTTON}`);
  await app.run(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('No', 'NotAllowedError'));
    addEventListener('copy-button:error', ({ detail }) => log.push(detail.error.name));
  });
  await page.getByRole('button').click();
  await expect(page.getByRole('status')).toHaveText('Could not copy');
  await expect(page.getByRole('button')).toHaveAttribute('data-copy-button-states', 'failed');
  expect(await app.run(() => [String(getSelection()), ...take()])).toEqual(['A1', 'NotAllowedError']);
});

test('with nothing to copy, it tells the user and the author', async ({ app, page }) => {
  await open(app, `<p>${BUTTON}</p><button has="copy-button" copy-button-for="gone">Copy</button>`);
  for (const button of await page.getByRole('button').all()) await button.click();
  await expect(page.getByRole('status')).toHaveText(['Could not copy', 'Could not copy']);
  expect(await errorCodes(app)).toEqual(['missing-source', 'missing-source']);
});
