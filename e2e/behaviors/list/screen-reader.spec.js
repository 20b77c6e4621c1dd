import { screenReader } from '../../support/screen-reader.js';
import { expect, test } from '../../support/shared-tab.js';
import { GROUPED_LISTBOX, LINK_TABS } from './markup.js';
import { carousel, list, open } from './support.js';

/** What the reader says last after each key. */
async function heardAfter(page, reader, ...keys) {
  const heard = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    heard.push((await reader.heard()).at(-1));
  }
  return heard;
}

test('tabs announce their name, state and place, and only the open panel is read', async ({ page, app }) => {
  await open(app, LINK_TABS);
  const reader = await screenReader(app);
  expect(await heardAfter(page, reader, 'Tab', 'ArrowRight', 'Tab')).toEqual([
    'tab, One, selected, 1 control, position 1, set size 3',
    'tab, Two, selected, 1 control, position 2, set size 3',
    'tabpanel, Two',
  ]);
  const phrases = await reader.read();
  expect(phrases.filter((phrase) => phrase.startsWith('Panel'))).toEqual(['Panel Two']);
  expect(phrases).toContain('tablist, Parts, orientated horizontally');
});

test('a listbox announces its groups, its options and their states', async ({ page, app }) => {
  await open(app, GROUPED_LISTBOX);
  const reader = await screenReader(app);
  expect(await heardAfter(page, reader, 'Tab')).toEqual([
    'listbox, Pet, orientated vertically, active descendant Cat',
  ]);
  await page.keyboard.press('End');
  expect((await reader.read()).filter((phrase) => /^(listbox|group|option)/.test(phrase))).toEqual([
    'group, Land',
    'option, Cat, not selected, position 1, set size 2',
    'option, Dog, not selected, position 2, set size 2',
    'group, Water',
    'option, Eel, selected, position 1, set size 1',
    'listbox, Pet, orientated vertically, active descendant Eel',
  ]);
});

test('a listbox that is a field announces its label, and what it requires and allows', async ({ app }) => {
  const options = ['<li aria-selected="true">Basil</li>', '<li disabled>Truffle</li>'];
  const field = list('has="listbox" name="top" required selectable-multiple', options).replace(
    'aria-label="Fruit"',
    '',
  );
  await open(app, `<label id="label" for="list">Toppings</label>${field}`);
  const phrases = await (await screenReader(app)).read();
  expect(phrases.filter((phrase) => !/^(end of|document)/.test(phrase))).toEqual([
    'Toppings',
    'listbox, Toppings, orientated vertically, active descendant Basil, multi-selectable, required',
    'option, Basil, selected, position 1, set size 2',
    'option, Truffle, not selected, disabled, position 2, set size 2',
  ]);
});

// This reader speaks a live region only when nodes are added to it, so it cannot tell of a slide that is shown.
test('a carousel has just the current slide and its controls to read', async ({ page, app }) => {
  await open(app, carousel('has="carousel autoplay" autoplay-paused'));
  const reader = await screenReader(app);
  expect(await heardAfter(page, reader, 'Tab')).toEqual(['carousel, Photos']);
  await page.keyboard.press('ArrowRight');
  expect((await reader.read()).filter((phrase) => /^(button|slide|One|Two|Three)/.test(phrase))).toEqual([
    'button, Play',
    'slide, 2 of 3, current item',
    'Two',
    'button, Previous',
    'button, 1 of 3',
    'button, 2 of 3, current item',
    'button, 3 of 3',
    'button, Next',
  ]);
});
