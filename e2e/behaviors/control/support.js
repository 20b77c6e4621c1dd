import { expect, violations } from '../../support/test.js';

const NAMES = ['disableable', 'focusable', 'button', 'submit-button', 'focus-lock', 'modal'];

/** Opens a page with every control defined. `focused()` gives the id of what has focus, through open shadow roots. */
export async function open(app, body, options) {
  await app.open(body, {
    ...options,
    imports: ['hasa/global', ...NAMES.map((name) => `hasa/define/${name}`)],
  });
  await app.run(() => {
    window.focused = () => {
      let element = document.activeElement;
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
      return element.id || element.localName;
    };
  });
}

/** A modal `#box`, its button and a link. */
export function modalPage(
  tag,
  attributes = '',
  content = '<h2>Title</h2><input id="field" aria-label="Field">',
) {
  return `<button id="open-it" commandfor="box" command="--show">Open</button><a id="near" href="#near">Near</a>
    <${tag} id="box" has="modal" ${attributes}>${content}</${tag}>`;
}

/** Opens the modal of a `modalPage` by its button, and logs the events of modals from then on. */
export async function startModal(app, page, body, options) {
  await open(app, body, options);
  await page.click('#open-it');
  await app.run(() => {
    for (const name of ['open', 'dismiss', 'close'])
      addEventListener(`modal:${name}`, ({ detail }) => log.push(`${name} ${detail?.reason ?? ''}`.trim()));
  });
}

export async function pressEscape(page, app) {
  await page.keyboard.press('Escape');
  return logged(app);
}

export const focused = (app) => app.run(() => settle().then(() => window.focused()));

export const logged = (app) => app.logOf(() => {});

/** Presses a key again and again, and gives the ids that focus visited. */
export async function visit(page, app, key, times) {
  const ids = [];
  while (ids.length < times) {
    await page.keyboard.press(key);
    ids.push(await focused(app));
  }
  return ids;
}

/** Clicks where an element is, whether or not it is enabled. */
export async function clickOn(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

export async function expectAccessible(page) {
  expect(await violations(page)).toEqual([]);
}

/** Takes every `has` off, and expects the page to be `body` without them, attribute order aside. */
export async function expectRestored(app, body) {
  const [now, original] = await app.run(async (html) => {
    const fresh = new DOMParser().parseFromString(`<body>${html}`, 'text/html');
    for (const root of [document, fresh]) {
      for (const element of root.querySelectorAll('[has]')) element.removeAttribute('has');
    }
    await settle();
    const describe = (element) =>
      `${element.localName} ${[...element.attributes].map((a) => `${a.name}=${a.value}`).sort()}`;
    return [document, fresh].map((root) => [...root.querySelectorAll('body, body *')].map(describe));
  }, body);
  expect(now).toEqual(original);
  expect(await app.run(() => document.adoptedStyleSheets.length)).toBe(0);
}
