import { bootstrap } from '../../support/frameworks.js';
import { expect, test } from '../../support/shared-tab.js';
import { copyPage, errorCodes, expectAccessible, LOAD_ANEW, morph, open, stopTime } from './support.js';

const message = (text = 'Saved', attributes = '') =>
  `<div has="dismissible" ${attributes}><span>${text}</span> <button ref="close">Close</button></div>`;

/** Adds a message to a page whose time stands still. */
async function startTimed(app, html = message('Saved', 'dismissible-after="5s"')) {
  await open(app, '<main style="margin-top: 100px"></main><a href="#">Next</a>');
  const pass = await stopTime(app);
  await app.logOf((markup) => {
    addEventListener('dismissible:dismiss', ({ detail }) => log.push(detail.reason));
    $('main').innerHTML = markup;
  }, html);
  return pass;
}

test('its button hides it, and not the one around it, and submits no form', async ({ app, page }) => {
  const inner = message('Inner', 'style="display: flex"');
  await open(app, `<form onsubmit="log.push('submit'); return false">${message(`Outer${inner}`)}</form>`);
  await app.run(() => addEventListener('dismissible:close', () => log.push('close')));
  await expectAccessible(page);
  await page.getByText('Close').first().click();
  await expect(page.getByText('Inner', { exact: true })).toBeHidden();
  await expect(page.getByRole('button')).toHaveCount(1);
  expect(await app.run(() => take())).toEqual(['close']);
});

test('a button in a form of its own still tells the server, and a listener can refuse', async ({
  app,
  page,
}) => {
  await open(
    app,
    `<div has="dismissible">News<form onsubmit="log.push('submit'); return false"><button ref="close">Close</button></form></div>`,
  );
  await app.run(() =>
    addEventListener('dismissible:dismiss', (event) => event.preventDefault(), { once: true }),
  );
  await page.getByText('Close').click();
  await page.getByText('Close').click();
  await expect(page.getByText('News')).toBeHidden();
  expect(await app.run(() => take())).toEqual(['submit', 'submit']);
});

test('its time waits during hover, focus and a hidden tab, and then goes on', async ({ app, page }) => {
  const pass = await startTimed(app);
  const setHidden = (value) =>
    app.run((hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  const holds = [
    [() => page.getByText('Saved').hover(), () => page.mouse.move(0, 0)],
    [() => page.keyboard.press('Tab'), () => page.keyboard.press('Tab')],
    [() => setHidden(true), () => setHidden(false)],
  ];
  for (const [hold, release] of holds) {
    expect(await pass(1000)).toEqual([]);
    await hold();
    expect(await pass(60_000)).toEqual([]);
    await release();
  }
  expect(await pass(1990)).toEqual([]);
  expect(await pass(20)).toEqual(['time']);
  await expect(page.getByText('Saved')).toBeHidden();
});

test('a hidden one starts its time each time that it is shown, with new words too', async ({ app, page }) => {
  const pass = await startTimed(app, message('Saved', 'hidden dismissible-after="5s"'));
  expect(await pass(60_000)).toEqual([]);
  for (let time = 0; time < 2; time++) {
    await app.logOf(() => {
      $('[has]').behaviors.dismissible.show();
      $('span').append(' again');
    });
    await expect(page.getByText('Saved')).toBeVisible();
    expect(await pass(5010)).toEqual(['time']);
    await expect(page.getByText('Saved')).toBeHidden();
  }
});

test("it lets Bootstrap's fade end, and waits for no endless animation", async ({ app, page }) => {
  const css = '<style>.fade { transition-duration: 1000s }</style>';
  const text = 'Saved <i class="spinner-border"></i>';
  const html = message(text, 'class="alert fade show" dismissible-open-class="show"');
  await open(app, html, { head: bootstrap(app) + css });
  await page.getByText('Close').click();
  await expect(page.locator('.alert')).toHaveAttribute('data-hasa-dismissible', 'leaving');
  await expect(page.locator('.alert')).toHaveJSProperty('hidden', false);
  await app.run(() => $('.alert').getAnimations()[0].finish());
  await expect(page.locator('.alert')).toBeHidden();
});

test('the focus goes back where it came from, or else to the nearest stop', async ({ app, page }) => {
  await open(
    app,
    `<a href="#">Before</a>${message('A')}${message('B')}<button disabled>Off</button>${message('C')}`,
  );
  await page.getByText('Before').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Before')).toBeFocused();

  await app.run(() => document.activeElement.blur());
  await page.getByText('Close').nth(1).press('Enter');
  await expect(page.getByText('Close').nth(2)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Before')).toBeFocused();
});

test('a morph shows it again for new words, or as the answer to a submit', async ({ app, page }) => {
  const html = (text, time = '1 min') =>
    `<main>${message(`${text} <time>${time}</time>`)}<form onsubmit="return false"><button>Send</button></form></main>`;
  await open(app, html('Saved'));
  await page.getByText('Close').click();
  await morph(app, html('Saved', '2 min'));
  await expect(page.getByText('Saved')).toBeHidden();
  await morph(app, html('Failed'));
  await page.getByText('Close').click();
  await page.getByText('Send').click();
  await expect(page.getByText('Failed')).toBeHidden();
  await morph(app, html('Failed'));
  await expect(page.getByText('Failed')).toBeVisible();
});

test('in a copy of the page, a timed message is gone and an unread lasting one stays', async ({
  app,
  page,
}) => {
  await open(app, `<main>${message('Timed', 'dismissible-after="600s"')}${message('Lasting')}</main>`);
  for (let time = 0; time < 2; time++) {
    await copyPage(app);
    await expect(page.locator('span:visible')).toHaveText(['Lasting']);
  }
});

test("it does not return with the browser's own Back, and does with a new visit", async ({ app, page }) => {
  const head = `<script type="module">import 'hasa/auto'</script>${LOAD_ANEW}`;
  app.serve(
    '/notice',
    `${app.head({ head })}${message('Saved')}${message('Unread')}<a href="/away">Away</a>`,
  );
  app.serve('/away', `${app.head()}<h1>Away</h1><a href="/notice">Again</a>`);
  const attached = () =>
    app.run(() => import('hasa').then((hasa) => hasa.whenAttached($('[has]'), 'dismissible')).then(settle));
  await app.goto('/notice');
  await attached();
  await page.getByText('Close').first().click();
  await page.getByText('Away').click();
  await expect(page.getByRole('heading')).toBeVisible();
  await page.goBack();
  await expect(page.locator('span:visible')).toHaveText(['Unread']);
  await page.getByText('Away').click();
  await page.getByText('Again').click();
  await expect(page.getByText('Unread')).toBeVisible();
  await attached();
  await expect(page.locator('span:visible')).toHaveText(['Saved', 'Unread']);
});

test('a time that cannot be read is reported, and the message stays', async ({ app }) => {
  const pass = await startTimed(app, message('Saved', 'dismissible-after="5 minutes"'));
  expect(await pass(1e7)).toEqual([]);
  expect(await errorCodes(app)).toEqual(['invalid-prop']);
});
