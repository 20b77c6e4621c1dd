import { expect, test } from '../../support/shared-tab.js';
import { FAKE_TIMERS, list, open, passedOn, press, selected } from './support.js';

const PLACES = [
  'Amsterdam',
  'Ålesund',
  '<li hidden>Ankara</li>',
  'Aachen',
  'Newark',
  '<li>New\n  Delhi</li>',
  'New York',
  'Évora',
];

async function start(page, app, attributes = '', items = PLACES) {
  await open(app, list(`has="typeahead" ${attributes}`, items), { head: FAKE_TIMERS });
  await page.keyboard.press('Tab');
}

/** Playwright has a US keyboard only, so the keys of other layouts are sent by script. */
async function typeOnLayout(app, keys, modifiers = {}) {
  await app.run(
    ([all, init]) => {
      advance(1000);
      for (const key of all) $('#list').dispatchEvent(new KeyboardEvent('keydown', { key, ...init }));
    },
    [keys, modifiers],
  );
  return selected(app);
}

test('typing selects the first item that starts so, whatever the case and the accents', async ({
  page,
  app,
}) => {
  await start(page, app);
  expect(await press(page, app, 'A', 'l')).toEqual(['Amsterdam', 'Ålesund']);
  await app.run(() => advance(1000));
  expect(await press(page, app, 'e')).toEqual(['Évora']);
  expect(await app.logOf(() => {})).toContain('Évora by user');
});

test('a repeated letter cycles, past hidden items, and can still become a word', async ({ page, app }) => {
  await start(page, app);
  expect(await press(page, app, 'a', 'a', 'a', 'a')).toEqual(['Amsterdam', 'Ålesund', 'Aachen', 'Amsterdam']);
  await app.run(() => advance(1000));
  expect((await press(page, app, 'a', 'a', 'c')).at(-1)).toBe('Aachen');
});

test('a space in mid-search is part of it, and otherwise toggles', async ({ page, app }) => {
  await start(page, app, 'selectable-multiple');
  await page.keyboard.type('new y');
  expect(await selected(app)).toBe('');
  await app.run(() => advance(1000));
  expect(await press(page, app, 'Space')).toEqual(['New York']);
});

test('Backspace takes back a letter, a wrong one too', async ({ page, app }) => {
  await start(page, app);
  await page.keyboard.type('new ');
  expect(await press(page, app, 'x', 'Backspace', 'y', 'Backspace', 'Backspace')).toEqual([
    'New\n  Delhi',
    'New\n  Delhi',
    'New York',
    'New\n  Delhi',
    'Newark',
  ]);
});

test('the search resets after a pause, and not before', async ({ page, app }) => {
  await start(page, app, 'typeahead-timeout="300"');
  await page.keyboard.press('n');
  await app.run(() => advance(299));
  expect(await press(page, app, 'e')).toEqual(['Newark']);
  await app.run(() => advance(300));
  expect(await press(page, app, 'e')).toEqual(['Évora']);
});

test('the search resets when something else moves the selection', async ({ page, app }) => {
  await start(page, app);
  await page.keyboard.press('n');
  await page.getByText('Aachen').click();
  expect(await press(page, app, 'e')).toEqual(['Évora']);
});

test('any script can be typed, with AltGr and Option too', async ({ page, app }) => {
  await start(page, app, '', ['Мурманск', 'Москва', 'Άρτα', 'لاهور', '서울', '𐐀𐐁', 'Łódź', 'Ørsta']);
  expect(await typeOnLayout(app, ['м', 'о'])).toBe('Москва');
  expect(await typeOnLayout(app, ['Dead', 'α'])).toBe('Άρτα');
  expect(await typeOnLayout(app, ['لا'])).toBe('لاهور');
  expect(await typeOnLayout(app, ['ㅅ'])).toBe('서울');
  expect(await typeOnLayout(app, ['𐐨'])).toBe('𐐀𐐁');
  expect(await typeOnLayout(app, ['ł'], { ctrlKey: true, altKey: true })).toBe('Łódź');
  expect(await typeOnLayout(app, ['ø'], { altKey: true })).toBe('Ørsta');
});

test('an item is known by its label, and what is typed is never a pattern', async ({ page, app }) => {
  await start(page, app, '', [
    '<li><i aria-hidden="true">★</i> Best</li>',
    '<li aria-label="Red">#f00</li>',
    '<li><img alt="Cat">1</li>',
    '.*',
  ]);
  const found = [];
  for (const key of 'brc.') found.push(await typeOnLayout(app, [key]));
  expect(found).toEqual(['★ Best', '#f00', '1', '.*']);
});

test('shortcuts, keys that find nothing and typing in an inner field pass on', async ({ page, app }) => {
  await start(page, app, '', ['Apple', '<li><input></li>']);
  expect(await passedOn(page, app, 'Control+a', 'Backspace', 'Enter', '9')).toEqual([
    'a',
    'Backspace',
    'Enter',
    '9',
  ]);
  await page.locator('input').focus();
  await page.keyboard.type('a b');
  await expect(page.locator('input')).toHaveValue('a b');
  expect(await selected(app)).toBe('');
});

test('a bad timeout is reported', async ({ page, app }) => {
  await start(page, app, 'typeahead-timeout="soon"');
  expect((await app.takeErrors())[0].message).toMatch(
    /typeahead-timeout="soon".*number of milliseconds.*Using 1000/,
  );
});
