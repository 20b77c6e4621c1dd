import { expect, test } from '../../support/shared-tab.js';
import { clickOn, expectAccessible, expectRestored, focused, logged, open } from './support.js';

const BODY = `<span id="it" has="button">It</span><button id="native">Native</button><div style="height: 300vh"></div>`;

async function start(app, body = BODY) {
  await open(app, body);
  await app.run(() => {
    addEventListener('click', (event) => log.push(event.shiftKey ? 'shift-click' : 'click'));
    window.it?.focus();
  });
}

const GESTURES = {
  'Enter clicks on the way down, and repeats': [
    ['down Enter', 'down Enter', 'up Enter'],
    [1, 1, 0],
  ],
  'Space clicks once, on the way up': [
    ['down Space', 'down Space', 'up Space'],
    [0, 0, 1],
  ],
  'Space is called off when focus leaves': [
    ['down Space', 'down Tab', 'up Tab', 'up Space'],
    [0, 0, 0, 0],
  ],
  'other keys do nothing': [
    ['down a', 'up a'],
    [0, 0],
  ],
};

for (const [name, [steps, expected]] of Object.entries(GESTURES)) {
  test(`${name}, as on a native button`, async ({ app, page }) => {
    await start(app, `${BODY}<input aria-label="Next">`);
    for (const id of ['it', 'native']) {
      await app.run((each) => window[each].focus(), id);
      const clicks = [];
      for (const [action, key] of steps.map((step) => step.split(' '))) {
        await page.keyboard[action](key);
        clicks.push((await logged(app)).length);
      }
      expect(clicks, id).toEqual(expected);
    }
  });
}

test('it has the role, passes axe, and leaves no trace', async ({ app, page }) => {
  const body = `${BODY}<b has="button" role="switch" aria-checked="false" tabindex="-1">Own</b>`;
  await start(app, body);
  await expect(page.getByRole('button', { name: 'It' })).toBeFocused();
  await expect(page.getByRole('switch')).toHaveAttribute('tabindex', '-1');
  await expectAccessible(page);
  await page.keyboard.down('Space');
  await expect(page.locator('#it')).toHaveAttribute('data-button-states', 'active');
  await expectRestored(app, body);
  await page.keyboard.up('Space');
});

test('Space does not scroll, and modifier keys reach the click', async ({ app, page }) => {
  await start(app);
  await app.run(() =>
    addEventListener('keypress', (event) => log.push(event.defaultPrevented), { once: true }),
  );
  await page.keyboard.press('Space');
  await page.keyboard.press('Shift+Enter');
  expect(await logged(app)).toEqual([true, 'click', 'shift-click']);
  expect(await app.run(() => scrollY)).toBe(0);
});

test('a keydown that the page prevents clicks nothing', async ({ app, page }) => {
  await start(app);
  await app.run(() => addEventListener('keydown', (event) => event.preventDefault()));
  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  expect(await logged(app)).toEqual([]);
});

test('disabling it refuses the pointer, and a Space that is already down', async ({ app, page }) => {
  await start(app);
  await page.keyboard.down('Space');
  await app.run(() => it.setAttribute('disabled', ''));
  await page.keyboard.up('Space');
  await clickOn(page, '#it');
  expect([await logged(app), await focused(app)]).toEqual([[], 'body']);
  await expectAccessible(page);
});

for (const html of [
  '<button id="it" has="button">It</button>',
  '<a id="it" href="#a" has="button">It</a>',
  '<svg width="20" height="20"><circle id="it" has="focusable button disableable" r="9"/></svg>',
]) {
  test(`each key clicks once on ${html}`, async ({ app, page }) => {
    await start(app, html);
    for (const key of ['Space', 'Enter']) {
      await page.keyboard.press(key);
      expect(await logged(app), key).toEqual(['click']);
    }
  });
}

test('it works in a shadow root, and a field inside keeps its keys', async ({ app, page }) => {
  await start(
    app,
    '<p><template shadowrootmode="open"><b has="button"><slot></slot></b></template><input></p>',
  );
  await page.locator('input').focus();
  await page.keyboard.type('a b\n');
  await expect(page.locator('input')).toHaveValue('a b');
  expect(await logged(app)).toEqual([]);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  expect(await logged(app)).toEqual(['click']);
});
