import { open } from './support.js';

/** Opens a page that logs the events of comboboxes, changes of named fields, and submits. */
export async function start(app, body, options) {
  await open(app, body, options);
  await app.run(() => {
    for (const name of ['open', 'close']) addEventListener(`combobox:${name}`, () => log.push(name));
    addEventListener('combobox:select', ({ detail }) => log.push(`select ${detail.value}`));
    addEventListener('change', ({ target }) => log.push(`change ${target.name}=${target.value}`));
    addEventListener('submit', (event) => {
      event.preventDefault();
      log.push(`submit ${new URLSearchParams(new FormData(event.target))}`);
    });
  });
}

export const input = (page) => page.getByRole('combobox');
export const options = (page) => page.getByRole('option');

/** The text of the option that the focused input points at. */
export const active = (app) =>
  app.run(() => document.activeElement.ariaActiveDescendantElement?.textContent ?? null);

/** Presses keys, and gives the active option after each. */
export async function visit(app, page, ...keys) {
  const visited = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    visited.push(await active(app));
  }
  return visited;
}

export async function retype(page, text) {
  await page.keyboard.press('ControlOrMeta+a');
  await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
}
