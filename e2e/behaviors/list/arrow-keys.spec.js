import { expect, test } from '../../support/shared-tab.js';
import { focused, list, open, passedOn, press, selected } from './support.js';

const LETTERS = ['A', 'B', '<li disabled>C</li>', 'D', 'E'];

async function start(page, app, body) {
  await open(app, body);
  await page.keyboard.press('Tab');
}

test('arrows, Home and End move the selection', async ({ page, app }) => {
  await start(page, app, list('has="arrow-keys"', LETTERS));
  expect(await app.run(() => $('#list').ariaActiveDescendantElement.textContent)).toBe('A');
  expect(await selected(app)).toBe('');
  const keys = ['ArrowDown', 'ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'ArrowUp'];
  expect(await press(page, app, ...keys)).toEqual(['A', 'B', 'D', 'E', 'E', 'D', 'A', 'A']);
  expect((await app.logOf(() => {}))[0]).toBe('A by user');
});

test('keys that mean nothing to the list pass on', async ({ page, app }) => {
  await start(page, app, list('has="arrow-keys"'));
  const keys = [
    'ArrowDown',
    'ArrowUp',
    'ArrowRight',
    'Enter',
    'Escape',
    'Control+ArrowDown',
    'Alt+ArrowDown',
    'Shift+End',
  ];
  expect(await passedOn(page, app, ...keys)).toEqual([
    'ArrowRight',
    'Enter',
    'Escape',
    'ArrowDown',
    'ArrowDown',
    'End',
  ]);
});

test('a horizontal list follows the text direction at the time of the key', async ({ page, app }) => {
  await start(
    page,
    app,
    list('has="arrow-keys" arrow-keys-orientation="horizontal" selectable-required', LETTERS),
  );
  expect(await app.run(() => $('#list').ariaOrientation)).toBe('horizontal');
  expect(await press(page, app, 'ArrowRight', 'ArrowRight', 'ArrowLeft')).toEqual(['B', 'D', 'B']);
  await app.run(() => (document.dir = 'rtl'));
  expect(await press(page, app, 'ArrowLeft', 'ArrowRight')).toEqual(['D', 'B']);
  expect(await passedOn(page, app, 'ArrowDown', 'PageDown')).toEqual(['ArrowDown', 'PageDown']);
});

test('both orientations work together, and a bad one is reported', async ({ page, app }) => {
  await start(page, app, list('has="arrow-keys" arrow-keys-orientation="both"', LETTERS));
  expect(await press(page, app, 'ArrowRight', 'ArrowDown', 'ArrowLeft')).toEqual(['A', 'B', 'A']);
  await app.run(() => $('#list').setAttribute('arrow-keys-orientation', 'up'));
  expect((await app.takeErrors())[0].message).toContain('must be one of "horizontal", "vertical", "both"');
  expect(await press(page, app, 'ArrowRight', 'ArrowDown')).toEqual(['A', 'B']);
});

const numbers = (style) => Array.from({ length: 20 }, (_, index) => `<li style="${style}">${index}</li>`);

test('page keys go to the edge of what is visible, and then a page on', async ({ page, app }) => {
  await start(
    page,
    app,
    list('has="arrow-keys" selectable-required style="height:100px;overflow:auto"', numbers('height:20px')),
  );
  const keys = ['PageDown', 'PageDown', 'ArrowUp', 'PageUp', 'PageUp', 'PageUp', 'End', 'PageDown'];
  expect(await press(page, app, ...keys)).toEqual(['4', '8', '7', '4', '0', '0', '19', '19']);
  expect(await app.run(() => $('#list').scrollTop)).toBe(300);
});

test('page keys follow a row that scrolls from right to left', async ({ page, app }) => {
  const style = 'display:flex;width:200px;padding:0;overflow:auto';
  await start(
    page,
    app,
    list(
      `has="arrow-keys" selectable-required aria-orientation="horizontal" dir="rtl" style="${style}"`,
      numbers('flex:0 0 50px'),
    ),
  );
  expect(await press(page, app, 'PageDown', 'PageDown', 'PageUp')).toEqual(['3', '6', '3']);
});

test('keys scroll the page to a list that is longer than it', async ({ page, app }) => {
  await start(page, app, list('has="arrow-keys"', numbers('height:200px')));
  await page.keyboard.press('End');
  await expect(page.getByText('19')).toBeInViewport({ ratio: 0.99 });
});

for (const [control, taken] of [
  ['<input value="text">', ['ArrowDown']],
  ['<input type="number">', []],
  ['<input type="range">', []],
  ['<textarea></textarea>', []],
  ['<select><option>1<option>2</select>', []],
  ['<span contenteditable>text</span>', []],
  ['<span><template shadowrootmode="open" shadowrootdelegatesfocus><input></template></span>', ['ArrowDown']],
  ['<input type="checkbox">', ['ArrowRight', 'Home', 'ArrowDown']],
]) {
  test(`${control} in an item keeps the keys that it needs`, async ({ page, app }) => {
    await open(app, list('has="arrow-keys" arrow-keys-orientation="both"', [`<li>${control}</li>`, 'B']));
    await app.run(() => $('li > *').focus());
    const keys = ['ArrowRight', 'Home', 'ArrowDown'];
    expect(await passedOn(page, app, ...keys)).toEqual(keys.filter((key) => !taken.includes(key)));
  });
}

test('a list in an item keeps its keys to itself', async ({ page, app }) => {
  await open(
    app,
    list('has="arrow-keys"', ['<li><ul id="inner" has="arrow-keys"><li>X</li></ul></li>', 'B']),
  );
  await page.locator('#inner').focus();
  expect(await press(page, app, 'ArrowDown', 'ArrowDown')).toEqual(['', '']);
  expect(await selected(app, '#inner')).toBe('X');
});

test('in a multiple selection arrows move, Space toggles and Shift extends', async ({ page, app }) => {
  await start(page, app, list('has="listbox" selectable-multiple', LETTERS));
  expect(
    await press(page, app, 'Space', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp', 'Space'),
  ).toEqual(['A', 'A', 'A', 'A,D,E', 'A,D', 'A']);
  expect(await press(page, app, 'Control+a', 'Control+a')).toEqual(['A,B,D,E', '']);
  expect(await press(page, app, 'Control+Shift+Home')).toEqual(['A,B,D']);
});

test('Shift+Space selects from the last toggled item to the active one', async ({ page, app }) => {
  await start(page, app, list('has="listbox" selectable-multiple', LETTERS));
  expect(await press(page, app, 'ArrowDown', 'Space', 'End', 'Shift+Space')).toEqual(['', 'B', 'B', 'B,D,E']);
});

test('items that are buttons are one tab stop, and take focus themselves', async ({ page, app }) => {
  await start(
    page,
    app,
    '<div id="list" has="arrow-keys" selectable-multiple><button>A</button><button>B</button></div><input id="after">',
  );
  expect(await press(page, app, 'ArrowDown', 'Space', 'Space')).toEqual(['', 'B', '']);
  expect(await focused(app)).toBe('B');
  await press(page, app, 'ArrowUp', 'Tab');
  expect(await focused(app)).toBe('after');
});
