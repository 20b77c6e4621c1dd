// Only Chromium lets a test drive an input method.

import { expect, test } from '../../support/test.js';
import { active, input, options, start } from './combobox-support.js';
import { logged } from './support.js';

test('an input method keeps its keys, and its unfinished text does not empty the list', async ({
  app,
  page,
}) => {
  await start(
    app,
    '<div has="combobox"><select aria-label="City"><option value=""><option>東京<option>京都<option>Lima</select></div>',
  );
  await app.run(() =>
    addEventListener('combobox:search', ({ detail }) => log.push(`search ${detail.query}`)),
  );
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  const pressInComposition = (key) =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  await input(page).click();
  await compose('きょう');
  await expect(options(page)).toHaveCount(3);
  await compose('京');
  await expect(options(page)).toHaveText(['東京', '京都']);
  for (const key of ['ArrowDown', 'Enter', 'Escape']) await pressInComposition(key);
  expect([await active(app), await logged(app)]).toEqual(['京都', ['open']]);
  await session.send('Input.insertText', { text: '京' });
  await page.keyboard.press('Enter');
  expect(await logged(app)).toEqual(['search 京', 'select 京都', 'change =京都', 'close']);
});
