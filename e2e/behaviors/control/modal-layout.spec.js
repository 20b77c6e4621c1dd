import { bootstrap, tailwind } from '../../support/frameworks.js';
import { expect, test } from '../../support/test.js';
import { expectAccessible, expectRestored, focused, logged, modalPage, open, startModal } from './support.js';

// Playwright hides scrollbars, and with them the shift that a modal must avoid.
test.use({
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, ignoreDefaultArgs: ['--hide-scrollbars'] }),
    { scope: 'worker' },
  ],
});

const TALL = '<div style="height: 300vh"></div>';
const SCROLLERS = {
  'the window': ['', 'html'],
  "the window, by the body's overflow": ['html, body { height: 100% } body { overflow: auto }', 'html'],
  'an ancestor': ['body { margin: 0 } main { height: 100vh; overflow: auto }', 'main'],
};

for (const tag of ['dialog', 'div']) {
  test(`a ${tag} taller than the window scrolls to both its ends`, async ({ app, page }) => {
    await startModal(app, page, modalPage(tag, '', `<h2>Top</h2><input>${TALL}<p>End</p>`));
    await expect(page.getByText('Top')).toBeInViewport({ ratio: 1 });
    await expect(page.locator('#box')).toBeInViewport({ ratio: 1 });
    await page.locator('#box').hover();
    await expect
      .poll(
        async () => (
          await page.mouse.wheel(0, 5000),
          app.run(() => $('p').getBoundingClientRect().bottom <= innerHeight)
        ),
      )
      .toBe(true);
  });

  test(`behind a ${tag}, the page neither scrolls nor shifts`, async ({ app, page }) => {
    for (const [name, [css, selector]] of Object.entries(SCROLLERS)) {
      const body = `<main>${modalPage(tag, '', `<input>${TALL}`)}<hr>${TALL}</main>`;
      await open(app, body, { head: `<style>${css}</style>` });
      const place = () => app.run(() => ['top', 'width'].map((key) => $('hr').getBoundingClientRect()[key]));
      await app.run((each) => void ($(each).scrollTop = 10), selector);
      const before = await place();
      await app.run(() => box.behaviors.modal.show());
      await page.mouse.move(20, 300);
      await page.mouse.wheel(0, 200);
      // Once a later turn of the wheel has had its effect, so has that one.
      await page.locator('#box').hover();
      await expect
        .poll(async () => (await page.mouse.wheel(0, 50), app.run(() => box.scrollTop)))
        .toBeGreaterThan(0);
      expect(await place(), name).toEqual(before);
      await app.run(() => box.behaviors.modal.close());
      expect(await app.run(() => $$('html[style], body[style], main[style]').length), name).toBe(0);
    }
  });

  test(`a ${tag} that CSS keeps hidden is an error, and the page works`, async ({ app, page }) => {
    for (const css of [
      '#box { display: none }',
      'section { display: none }',
      '#box { visibility: hidden }',
    ]) {
      const head = `<style>${css}</style>`;
      await open(app, modalPage(tag).replace(`<${tag}`, '<section>$&'), { head });
      await page.click('#open-it');
      expect((await app.takeErrors()).map(({ message }) => message)).toEqual([
        expect.stringMatching(/modal-hidden.*modal-open-class/),
      ]);
      await page.click('#near');
      expect(await app.run(() => [location.hash, box.behaviors.modal.open])).toEqual(['#near', false]);
    }
  });

  test(`a ${tag} has its open classes only while open, whatever the server rendered`, async ({ app }) => {
    const body = modalPage(tag, 'class="own in" modal-open-class="in up"');
    await open(app, body);
    const classes = await app.run(async () => {
      const { modal } = box.behaviors;
      const seen = [];
      for (const step of [
        () => {},
        () => modal.show(),
        () => (modal.props.openClass = 'big'),
        () => modal.close(),
      ]) {
        step();
        await settle();
        seen.push([...box.classList].sort().join(' '));
      }
      return seen;
    });
    expect(classes).toEqual(['own', 'in own up', 'big in own', 'in own']);
    await expectRestored(app, body);
  });
}

test('a listener of modal:open may be what shows it', async ({ app, page }) => {
  await open(app, modalPage('div'), { head: '<style>#box { display: none }</style>' });
  await app.run(() => box.addEventListener('modal:open', () => (box.style.display = 'block')));
  await page.click('#open-it');
  await expect(page.locator('#box')).toBeVisible();
});

test("Bootstrap's modal works with its CSS alone", async ({ app, page }) => {
  const attributes = `class="modal fade" tabindex="-1" aria-hidden="true" modal-open-class="show d-block" modal-dismiss-on-backdrop`;
  const content = `<div class="modal-dialog"><div class="modal-content">
    <div class="modal-header"><h2 class="modal-title">Terms</h2>
    <button id="shut" class="btn-close" aria-label="Close" does="modal#dismiss"></button></div>
    <div class="modal-body">${TALL}</div></div></div>`;
  const body = modalPage('div', attributes, content);
  await startModal(app, page, body, { head: bootstrap(app) });
  const dialog = page.getByRole('dialog', { name: 'Terms' });
  await expect(dialog).toHaveCSS('opacity', '1');
  await expect(dialog).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  expect(await dialog.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  expect(await focused(app)).toBe('shut');
  await expectAccessible(page);

  await page.getByText('Terms').click();
  const scrollbar = await app.run(() => box.offsetWidth - box.clientWidth);
  if (scrollbar) await page.mouse.click(page.viewportSize().width - scrollbar / 2, 100);
  expect(await logged(app)).toEqual([]);
  await page.mouse.click(40, 300);
  expect([await logged(app), await focused(app)]).toEqual([['dismiss backdrop', 'close'], 'open-it']);
  await page.click('#open-it');
  await page.click('#shut');
  expect(await logged(app)).toEqual(['open', 'dismiss request', 'close']);
  await expectRestored(app, body);
});

test("Tailwind's utilities beat the defaults, and those beat its reset", async ({ app, page }) => {
  const body = `${modalPage('div', 'class="m-auto pt-10 backdrop:bg-black"')}
    <b id="dim" has="button" disabled>Dim</b><b id="own" has="button" disabled class="opacity-25">Own</b>`;
  await startModal(app, page, body, { head: await tailwind(app, body) });
  await expect(page.locator('#box')).toHaveCSS('padding', '40px 16px 16px');
  expect(await app.run(() => getComputedStyle(box, '::backdrop').backgroundColor)).toBe('rgb(0, 0, 0)');
  expect(await app.run(() => [dim, own].map((each) => getComputedStyle(each).opacity))).toEqual([
    '0.6',
    '0.25',
  ]);
});
