import { expect, test } from '../../support/shared-tab.js';
import { carousel, FAKE_TIMERS, focused, list, open, selected } from './support.js';

const SHOW = carousel('has="carousel autoplay" autoplay-interval="100"');

// Away from the corner, where the pointer starts.
const start = (app, body = SHOW) =>
  open(app, `<p style="height:50px"><input id="before"></p>${body}`, { head: FAKE_TIMERS });
const after = (app, time) => app.logOf((milliseconds) => advance(milliseconds), time);
const playing = (app) => app.run(() => $('[has~=autoplay]').behaviors.autoplay.playing);

test('it moves on at each interval, starts over after the last, and is not the user', async ({ app }) => {
  await start(app, list('has="autoplay" selectable-required', ['A', 'B', 'C']));
  expect(await after(app, 4999)).toEqual([]);
  expect(await after(app, 10_001)).toEqual(['B', 'C', 'A']);
  expect(await app.run(() => $$('button').length)).toBe(0);
});

test('it runs on real timers', async ({ app }) => {
  await open(app, `<p style="height:50px"></p>${carousel('has="carousel autoplay" autoplay-interval="20"')}`);
  await expect.poll(() => app.run(() => log.slice(0, 3))).toEqual(['Two', 'Three', 'One']);
});

test('pause() and play() switch it, each with an event', async ({ app }) => {
  await start(app);
  const log = await app.logOf(() => {
    const { autoplay } = $('#show').behaviors;
    addEventListener('autoplay:change', ({ detail }) => log.push(detail.playing));
    for (const method of ['pause', 'pause', 'play', 'play']) {
      autoplay[method]();
      advance(100);
    }
  });
  expect(log).toEqual([false, true, 'Two', 'Three']);
});

test('an item that is selected meanwhile gets a whole interval', async ({ app }) => {
  await start(app);
  await after(app, 90);
  await app.logOf(() => of().select(2));
  expect([await after(app, 99), await after(app, 1)]).toEqual([[], ['One']]);
});

test('it waits during hover, and the slides are announced only while it waits', async ({ page, app }) => {
  await start(app);
  await expect(page.locator('#list')).toHaveAttribute('aria-live', 'off');
  await page.getByText('One').hover();
  expect([await after(app, 550), await playing(app)]).toEqual([[], true]);
  await expect(page.locator('#list')).toHaveAttribute('aria-live', 'polite');
  await page.locator('#before').hover();
  expect([await after(app, 99), await after(app, 1)]).toEqual([[], ['Two']]);
});

test('it waits during focus, also if the focused element is then removed', async ({ page, app }) => {
  await start(
    app,
    carousel('has="carousel autoplay" autoplay-interval="100"', ['<a href="#">One</a>', 'Two']),
  );
  await page.getByRole('link').focus();
  expect(await after(app, 500)).toEqual([]);
  await app.run(() => $('a').remove());
  expect(await after(app, 100)).toEqual(['Two']);
});

test('it waits while the tab is hidden', async ({ app }) => {
  await start(app);
  // A driven browser keeps every tab visible.
  const hide = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
  await app.run(hide, true);
  expect(await after(app, 500)).toEqual([]);
  await app.run(hide, false);
  expect(await after(app, 100)).toEqual(['Two']);
});

test('the pause button is the first stop inside, and plays in spite of its own focus', async ({
  page,
  app,
}) => {
  await start(app);
  await page.locator('#show').focus();
  await page.keyboard.press('Tab');
  expect(await focused(app)).toBe('Pause');
  await page.keyboard.press('Space');
  expect([await focused(app), await playing(app)]).toEqual(['Play', false]);
  await page.getByRole('button', { name: 'Play' }).click();
  expect(await after(app, 100)).toEqual(['Two']);
  await page.keyboard.press('Shift+Tab');
  expect(await after(app, 500)).toEqual([]);
});

test("the author's own button can take its place", async ({ page, app }) => {
  await start(
    app,
    `<button commandfor="show" command="--toggle">Go</button>${carousel('has="carousel autoplay" autoplay-button="false" autoplay-paused')}`,
  );
  await expect(page.getByRole('button', { name: /Play|Pause/ })).toHaveCount(0);
  expect(await after(app, 5000)).toEqual([]);
  await page.getByText('Go').click();
  expect(await after(app, 5000)).toEqual(['Two']);
});

test('a bad interval is reported, and the default applies', async ({ app }) => {
  await start(app, list('has="autoplay" autoplay-interval="0"'));
  expect((await app.takeErrors())[0].message).toMatch(/autoplay-interval="0".*Using 5000/);
  expect(await after(app, 5000)).toEqual(['Apple']);
});

test('it stops when its host leaves, and goes on when that returns', async ({ app }) => {
  await start(app);
  await app.logOf(() => (window.host = $('#show')).remove());
  expect(
    await app.run(() => (advance(100), host.querySelector('#list').behaviors.selectable.selectedIndex)),
  ).toBe(0);
  await app.logOf(() => document.body.append(host));
  await after(app, 100);
  expect(await selected(app)).toBe('Two');
});

test('with reduced motion it starts paused, until it is told to play', async ({ app }) => {
  // Firefox cannot be told to prefer it while it runs.
  const head = `${FAKE_TIMERS}<script>
    const real = matchMedia;
    window.matchMedia = (query) => real(query.includes('reduced-motion: reduce') ? 'all' : query);
  </script>`;
  await open(app, `<p style="height:50px"></p>${SHOW}`, { head });
  expect([await after(app, 500), await playing(app)]).toEqual([[], false]);
  await app.run(() => $('#show').behaviors.autoplay.play());
  expect(await after(app, 100)).toEqual(['Two']);
});

test('it goes on after a mouse click on Next', async ({ page, app }) => {
  await start(app);
  await page.getByRole('button', { name: 'Next' }).click();
  await page.locator('#before').hover();
  expect(await after(app, 100)).toEqual(['Two by user', 'Three']);
});
