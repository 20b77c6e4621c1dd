import { expect, test } from '../../support/shared-tab.js';
import { carousel, FAKE_TIMERS, list, open, selected } from './support.js';

const SLIDES = ['One', 'Two', 'Three', 'Four'];

/** A stroke on a trackpad: the fingers speed up, and then inertia dies down. */
const stroke = (peak, length = 60) =>
  [0.05, 0.2, 0.5, 1, ...Array.from({ length }, (_, index) => 0.93 ** index)].map(
    (share) => Math.ceil(share * Math.abs(peak)) * Math.sign(peak),
  );

/** Sends wheel events 16 ms apart, which no driver can time. `null` is a pause. Gives the changes. */
function roll(app, deltas) {
  return app.logOf((all) => {
    window.time ??= 0;
    for (const delta of all) {
      const elapsed = delta === null ? 300 : 16;
      advance(elapsed);
      const event = new WheelEvent('wheel', { deltaX: delta, bubbles: true, cancelable: true });
      Object.defineProperty(event, 'timeStamp', { value: (time += elapsed) });
      $('#list').dispatchEvent(event);
    }
  }, deltas);
}

const start = (app, attributes) => open(app, carousel(attributes, SLIDES), { head: FAKE_TIMERS });

test('a real wheel along the axis moves one step, and one across it scrolls the page', async ({
  page,
  app,
}) => {
  await open(app, `${carousel()}<p style="height:3000px"></p>`);
  await page.getByText('One').hover();
  await page.mouse.wheel(300, 0);
  await expect.poll(() => selected(app)).toBe('Two');
  await page.mouse.wheel(0, 50);
  await expect.poll(() => app.run(() => scrollY)).toBeGreaterThan(0);
  expect(await app.logOf(() => {})).toEqual(['Two by user']);
});

test('a vertical list takes the wheel, and leaves it to the page at its end', async ({ page, app }) => {
  await open(
    app,
    `${list('has="swipe" swipe-axis="vertical" selectable-required style="height:300px"', ['A', 'B'])}<p style="height:3000px"></p>`,
    { head: FAKE_TIMERS },
  );
  await page.mouse.move(100, 200);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => selected(app)).toBe('B');
  expect(await app.run(() => (advance(300), scrollY))).toBe(0);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => app.run(() => scrollY)).toBeGreaterThan(0);
});

test('something that scrolls in a slide keeps the wheel', async ({ page, app }) => {
  await open(
    app,
    carousel(undefined, [
      '<pre style="overflow:auto;height:150px"><p style="width:2000px">Wide</p></pre>',
      'Two',
    ]),
  );
  await page.locator('pre').hover();
  await page.mouse.wheel(300, 0);
  await expect.poll(() => app.run(() => $('pre').scrollLeft)).toBeGreaterThan(0);
  expect(await selected(app)).toBe('Wide');
});

test('a stroke is one step however long its inertia, and a second one is another', async ({ app }) => {
  await start(app);
  expect(await roll(app, stroke(200, 120))).toEqual(['Two by user']);
  expect(await roll(app, [null, ...stroke(40)])).toEqual(['Three by user']);
});

test('a stroke that cuts into inertia counts, in either direction', async ({ app }) => {
  await start(app);
  expect(await roll(app, [...stroke(100, 30), ...stroke(100, 30), ...stroke(-100)])).toEqual([
    'Two by user',
    'Three by user',
    'Two by user',
  ]);
});

test('uneven inertia is still one step', async ({ app }) => {
  await start(app);
  let seed = 3;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const strokes = Array.from({ length: 100 }, () => {
    // A busy page merges events, and a stroke can have a tiny one where the fingers lift.
    const deltas = stroke(30 + random() * 300).map((delta) =>
      Math.round(delta * (random() < 0.1 ? 2 : 0.8 + random() * 0.4)),
    );
    return [null, ...deltas.toSpliced(4, 0, 1)];
  });
  expect(await roll(app, strokes.flat())).toHaveLength(100);
});

test('a nudge shows as a fraction, and springs back', async ({ app }) => {
  await start(app);
  expect(await roll(app, [-10, -10, -20])).toEqual([]);
  const fraction = () =>
    app.run(() => [
      $('#show').behaviors.swipe.fraction,
      +getComputedStyle($('#list')).getPropertyValue('--swipe-fraction'),
    ]);
  expect(await fraction()).toEqual([-0.1, -0.1]);
  await roll(app, [null]);
  expect(await fraction()).toEqual([0, 0]);
});

test('from right to left, the next item is to the left', async ({ app }) => {
  await start(app, 'has="carousel" dir="rtl"');
  expect(await roll(app, stroke(-100))).toEqual(['Two by user']);
});

test('a drag with the mouse is no swipe', async ({ page, app }) => {
  await start(app);
  await page.mouse.move(350, 100);
  await page.mouse.down();
  await page.mouse.move(50, 100, { steps: 4 });
  await page.mouse.up();
  expect(await selected(app)).toBe('One');
});

// Only Chromium can be sent a real drag of a finger: see touch.chromium.spec.js.
test('the pointer events of a finger make a step', async ({ app }) => {
  await start(app);
  const log = await app.logOf(() => {
    for (const [type, clientX] of Object.entries({ pointerdown: 300, pointermove: 100, pointerup: 100 })) {
      $('#list').dispatchEvent(
        new PointerEvent(type, { clientX, pointerType: 'touch', isPrimary: true, bubbles: true }),
      );
    }
  });
  expect(log).toEqual(['Two by user']);
});

test('a bad axis is reported', async ({ app }) => {
  await start(app, 'has="carousel" swipe-axis="x"');
  expect((await app.takeErrors())[0].message).toContain('must be one of "horizontal", "vertical"');
});
