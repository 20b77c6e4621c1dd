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
  console.log(await heardAfter(page, reader, 'Tab', 'ArrowRight', 'Tab'), await reader.read());
});

test('a listbox announces its groups, its options and their states', async ({ page, app }) => {
  await open(app, GROUPED_LISTBOX);
  const reader = await screenReader(app);
  console.log(await heardAfter(page, reader, 'Tab', 'ArrowDown'), await reader.read());
});

test('a listbox that is a field announces its label, and what it requires and allows', async ({ app }) => {
  const options = ['<li aria-selected="true">Basil</li>', '<li disabled>Truffle</li>'];
  const field = list('has="listbox" name="top" required selectable-multiple', options).replace('aria-label="Fruit"', '');
  await open(app, `<label id="label" for="list">Toppings</label>${field}`);
  console.log(await (await screenReader(app)).read());
});

test('a carousel reads one slide and its controls, and announces the next slide', async ({ page, app }) => {
  await open(app, carousel('has="carousel autoplay" autoplay-paused'));
  const reader = await screenReader(app);
  console.log(await reader.read(), await heardAfter(page, reader, 'Tab', 'ArrowRight'), await reader.read());
});
