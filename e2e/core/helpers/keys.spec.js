import { expect, test } from '../../support/shared-tab.js';
import { open } from './open.js';

async function listenFor(app, combinations) {
  await open(app, '<p has="a"></p>');
  await app.run((all) => {
    define('a', (self) => {
      for (const keys of all) {
        const hear = (event) => (event.preventDefault(), log.push(String(keys)));
        hasa.on(self, 'keydown', hear, { keys, target: 'window' });
      }
    });
  }, combinations);
}

test('a key filter wants its modifiers, and no others', async ({ app, page }) => {
  await listenFor(app, ['mod+k', 'shift+Enter', ['Escape', 'space'], '?', 'alt++']);
  const heard = ['ControlOrMeta+k', 'Shift+Enter', 'Escape', 'Space', 'Shift+?', 'Alt++'];
  const ignored = ['k', 'Alt+ControlOrMeta+k', 'Enter', 'Shift+Space'];
  for (const key of [...ignored, ...heard]) await page.keyboard.press(key);
  expect(await app.run(() => take())).toEqual([
    'mod+k',
    'shift+Enter',
    'Escape,space',
    'Escape,space',
    '?',
    'alt++',
  ]);
});

test('a shortcut works on other layouts, and never in mid-composition', async ({ app }) => {
  await listenFor(app, ['ctrl+k', 'alt+k', 'ctrl+1', 'ctrl+shift+1', 'Enter']);
  const log = await app.logOf(() => {
    const press = (init) => dispatchEvent(new KeyboardEvent('keydown', init));
    press({ key: 'л', code: 'KeyK', ctrlKey: true });
    press({ key: '˚', code: 'KeyK', altKey: true });
    press({ key: '!', code: 'Digit1', ctrlKey: true, shiftKey: true });
    // Dvorak has another Latin letter there.
    press({ key: 't', code: 'KeyK', ctrlKey: true });
    press({ key: 'Enter', isComposing: true });
    press({ key: 'Enter', keyCode: 229 });
    dispatchEvent(new Event('keydown'));
  });
  expect(log).toEqual(['ctrl+k', 'alt+k', 'ctrl+shift+1']);
});
