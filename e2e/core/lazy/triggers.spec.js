import { expect, test } from '../../support/shared-tab.js';
import { open } from './open.js';

const logged = (app) => expect.poll(() => app.run(() => log));

test('visible loads when a host scrolls into view, and not for a hidden one', async ({ app }) => {
  await open(
    app,
    `<p has="far" hidden>Hidden</p><p has="near">Near</p><p id="gone" has="far">Gone</p>
    <p id="p" has="far" style="margin-top: 300vh">Far</p>`,
  );
  await app.run(() => {
    for (const name of ['far', 'near']) lazy(name, { on: 'visible' });
    hasa.registry.flush();
    gone.removeAttribute('has');
    watch(p, 'far');
  });
  await logged(app).toEqual(['load near']);
  await app.run(() => p.scrollIntoView());
  await logged(app).toEqual(['load near', 'load far']);
});

test('visible loads what a host in view turns out to require', async ({ app }) => {
  await open(app, '<p has="x stays">Text</p>');
  await app.run(() => ['x', 'y', 'stays'].forEach((name) => lazy(name, { on: 'visible' })));
  await logged(app).toEqual(['load x', 'load stays']);
  await app.run(() => loads.x.resolve(logger('x', { requires: ['y'] })));
  await logged(app).toContain('load y');
});

for (const native of [true, false]) {
  test(`idle loads later, only what is used, with${native ? '' : 'out'} idle callbacks`, async ({ app }) => {
    await open(app, '<p has="x"></p>');
    const atOnce = await app.run(async (native) => {
      if (!native) window.requestIdleCallback = undefined;
      for (const name of ['unused', 'x']) lazy(name, { on: 'idle' });
      for (let turns = 0; turns < 20; turns++) await Promise.resolve();
      return take();
    }, native);
    expect(atOnce).toEqual([]);
    await logged(app).toEqual(['load x']);
  });
}

const FORM = `<button id="other">Other</button>
  <form has="x" style="margin-top: 50vh"><input name="addEventListener" onfocusin="event.stopPropagation()"></form>`;

for (const [title, interact] of Object.entries({
  'the pointer': (page) => page.hover('input'),
  'the Tab key': (page) => page.keyboard.press('Tab'),
  'a click with no pointer': (page) => page.locator('input').dispatchEvent('click'),
})) {
  test(`interaction loads at ${title}, and so does what it requires`, async ({ app, page }) => {
    await open(app, FORM);
    await app.run(() => ['x', 'y'].forEach((name) => lazy(name, { on: 'interaction' })));
    await page.click('#other');
    expect(await app.logOf(() => {})).toEqual([]);
    await interact(page);
    await logged(app).toEqual(['load x']);
    await app.run(() => loads.x.resolve(logger('x', { requires: ['y'] })));
    await logged(app).toEqual(['load x', 'load y']);
  });
}

test('after a failure, the next interaction tries again', async ({ app, page }) => {
  await open(app, FORM);
  await app.run(() => lazy('x', { on: 'interaction' }));
  await page.focus('input');
  await logged(app).toEqual(['load x']);
  await app.run(() => loads.x.reject(new Error('offline')));
  expect(await app.takeErrors()).toHaveLength(1);
  await page.keyboard.press('a');
  await logged(app).toEqual(['load x', 'load x']);
});
