import { expect, test } from '../../support/test.js';
import { carousel, list, open, selected } from './support.js';

test.use({ hasTouch: true });

/** A finger or a pen. Each of its events is stamped `gap` milliseconds after the last. */
async function pointer(page, kind = 'touch', gap = 200) {
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  let at;
  const send = (phase, [x, y] = at) => {
    at = [x, y];
    timestamp += gap / 1000;
    if (kind === 'touch') {
      const type = ['touchStart', 'touchMove', 'touchEnd'][phase];
      return session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: phase < 2 ? [{ x, y }] : [],
        timestamp,
      });
    }
    const type = ['mousePressed', 'mouseMoved', 'mouseReleased'][phase];
    const buttons = phase < 2 ? 1 : 0;
    return session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: 'left',
      buttons,
      clickCount: 1,
      pointerType: 'pen',
      timestamp,
    });
  };
  const drag = async (from, to) => {
    await send(0, from);
    for (const share of [0.25, 0.5, 0.75, 1])
      await send(
        1,
        from.map((start, axis) => start + (to[axis] - start) * share),
      );
  };
  const lift = () => send(2);
  return { drag, lift, swipe: (from, to) => drag(from, to).then(lift) };
}

for (const kind of ['touch', 'pen']) {
  test(`a swipe by ${kind} is one step however far it goes, and clicks nothing`, async ({ page, app }) => {
    const link = '<a href="#followed" style="display:block;height:100%">One</a>';
    await open(app, carousel(undefined, [link, 'Two', 'Three']));
    const { swipe } = await pointer(page, kind);
    await swipe([390, 100], [20, 110]);
    await expect.poll(() => selected(app)).toBe('Two');
    await swipe([100, 100], [1200, 100]);
    await expect.poll(() => selected(app)).toBe('One');
    expect(await app.logOf(() => log.push(location.hash))).toEqual(['Two by user', 'One by user', '']);
  });
}

test('a swipe of a pen over a list does not also click an item', async ({ page, app }) => {
  await open(app, list('has="swipe" selectable-required style="width:400px"'));
  const { y } = await page.getByText('Date').boundingBox();
  await (await pointer(page, 'pen')).swipe([390, y + 5], [100, y + 5]);
  expect(await app.logOf(() => {})).toEqual(['Banana by user']);
});

test('the slides follow the finger, and spring back from a short, slow drag', async ({ page, app }) => {
  await open(app, carousel());
  await app.run(() => addEventListener('swipe:move', ({ detail }) => (window.told = detail.fraction)));
  const { drag, lift } = await pointer(page);
  const places = () =>
    app.run(() => [
      window.told,
      ...of().items.map((item) =>
        item.checkVisibility({ visibilityProperty: true })
          ? Math.round(item.getBoundingClientRect().x - 8)
          : null,
      ),
    ]);
  await drag([300, 100], [220, 100]);
  await expect.poll(places).toEqual([0.2, -80, 320, null]);
  await lift();
  await expect.poll(places).toEqual([0, 0, null, null]);
});

test('a short, quick flick is a step', async ({ page, app }) => {
  await open(app, carousel());
  await (await pointer(page, 'touch', 10)).swipe([300, 100], [220, 100]);
  await expect.poll(() => selected(app)).toBe('Two');
});

test('a drag across the axis scrolls the page, even with default styles off', async ({ page, app }) => {
  await open(app, `${carousel('has="carousel" data-unstyled')}<p style="height:3000px"></p>`);
  const { swipe } = await pointer(page);
  await swipe([390, 100], [20, 100]);
  await expect.poll(() => selected(app)).toBe('Two');
  await swipe([300, 400], [280, 100]);
  await expect.poll(() => app.run(() => scrollY)).toBeGreaterThan(0);
  expect(await selected(app)).toBe('Two');
});

test('a vertical list is swiped up, also if it scrolls', async ({ page, app }) => {
  const items = ['A', 'B', 'C'].map((text) => `<li style="height:200px">${text}</li>`);
  await open(app, list('has="listbox swipe" swipe-axis="vertical" selectable-required', items));
  await (await pointer(page)).swipe([100, 240], [100, 40]);
  await expect.poll(() => app.run(() => log)).toEqual(['B by user']);
});

test('a carousel in a slide, and a slider, take the swipe for themselves', async ({ page, app }) => {
  const inner =
    '<div id="inner" has="slides swipe"><p style="height:100px">A</p><p>B</p></div><input type="range" value="100" style="width:390px">';
  await open(app, carousel(undefined, [inner, 'Two']));
  const { swipe } = await pointer(page);
  await swipe([390, 50], [20, 50]);
  const { y } = await page.getByRole('slider').boundingBox();
  await swipe([390, y + 8], [5, y + 8]);
  await expect(page.getByRole('slider')).toHaveValue('0');
  expect(await app.logOf(() => {})).toEqual(['B by user']);
});

test('a tap selects, also in a list that is swiped', async ({ page, app }) => {
  await open(app, list('has="listbox swipe"'));
  await page.getByText('Cherry').tap();
  await expect.poll(() => selected(app)).toBe('Cherry');
});
