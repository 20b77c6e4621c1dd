import { expect, test } from '../../support/shared-tab.js';
import { carousel, focused, open, passedOn, press } from './support.js';

test('it has the roles and names of a carousel, and shows one slide', async ({ page, app }) => {
  await open(app, carousel());
  await expect(page.getByRole('region', { name: 'Photos' })).toHaveAttribute(
    'aria-roledescription',
    'carousel',
  );
  await expect(page.getByRole('group', { name: '1 of 3' })).toHaveAttribute('aria-roledescription', 'slide');
  await expect(page.getByText('Two')).toBeHidden();
  expect(
    await app.run(() => [document.getAnimations().length, ...of().items.map(({ inert }) => inert)]),
  ).toEqual([0, false, true, true]);
  expect(await app.run(() => $$('button').map(({ ariaLabel }) => ariaLabel))).toEqual([
    'Previous',
    '1 of 3',
    '2 of 3',
    '3 of 3',
    'Next',
  ]);
});

test('buttons, dots and keys go round, and leave scrolling to the page', async ({ page, app }) => {
  await open(app, carousel());
  expect(await press(page, app, 'Tab', 'ArrowLeft', 'ArrowRight')).toEqual(['One', 'Three', 'One']);
  expect(await passedOn(page, app, 'ArrowDown', 'PageDown', 'Space')).toEqual(['ArrowDown', 'PageDown', ' ']);
  await page.getByRole('button', { name: '3 of 3' }).click();
  await expect(page.getByText('Three')).toBeVisible();
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByText('Three')).toBeHidden();
  await expect(page.getByText('One')).toBeVisible();
});

test('only the links of the current slide are stops, and focus is not lost with a slide', async ({
  page,
  app,
}) => {
  await open(app, `${carousel(undefined, ['<a href="#">One</a>', '<a href="#">Two</a>'])}<input id="after">`);
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'ArrowRight', 'Tab']) {
    await page.keyboard.press(key);
    stops.push(await focused(app));
  }
  expect(stops).toEqual(['show', 'One', 'after', 'One', 'show', 'Two']);
});

test('slides are numbered as they come and go, and keep their own names', async ({ app }) => {
  await open(app, carousel());
  await app.logOf(() => {
    $('#list').setAttribute('slides-label', '{number} von {count}');
    $('#list').insertAdjacentHTML('afterbegin', '<div aria-label="Own"></div><img alt="Cat">');
    $('#list').lastChild.hidden = true;
  });
  expect(await app.run(() => of().items.map(({ ariaLabel }) => ariaLabel))).toEqual([
    'Own',
    null,
    '3 von 4',
    '4 von 4',
    null,
  ]);
});

test('a copy of a live carousel has one set of controls, which work', async ({ page, app }) => {
  await open(app, carousel('has="carousel autoplay" autoplay-paused'));
  await app.run(() => {
    of().selectNext();
    document.body.innerHTML += '';
  });
  await expect(page.getByRole('button')).toHaveCount(6);
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByText('Three')).toBeVisible();
  expect(await app.run(() => of().items.map(({ inert }) => inert))).toEqual([true, true, false]);
});

test('it runs under a strict CSP with Trusted Types', async ({ page, app }) => {
  const headers = {
    'content-security-policy': "default-src 'self' 'nonce-test'; require-trusted-types-for 'script'",
  };
  const head = `<script nonce="test">addEventListener('securitypolicyviolation', (event) => log.push(event.violatedDirective))</script>`;
  await open(app, carousel('has="carousel autoplay"').replaceAll(/ style=".*?"/g, ''), { headers, head });
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByText('One')).toBeHidden();
  expect(await app.logOf(() => $('#show').removeAttribute('has'))).toEqual(['Two by user']);
});

test('a dialog that a slide opens keeps its keys', async ({ page, app }) => {
  await open(app, carousel('has="carousel typeahead"', ['<dialog><button>One</button></dialog>', 'Two']));
  await app.run(() => $('dialog').showModal());
  expect(await press(page, app, 'ArrowRight', 'End', 't')).toEqual(['One', 'One', 'One']);
});

test('a focused scroller in a slide keeps the keys that scroll it', async ({ page, app }) => {
  const scroller = '<div id="wide" tabindex="0" style="overflow:auto"><p style="width:2000px">Wide</p></div>';
  await open(app, carousel(undefined, [scroller, 'Two']));
  await page.locator('#wide').focus();
  expect(await passedOn(page, app, 'ArrowRight', 'End')).toEqual(['ArrowRight', 'End']);
  expect(await app.run(() => of().selectedIndex)).toBe(0);
});
