import { expect, test } from '../../support/test.js';
import { expectPlaced, expectRestored, NO_ANCHORS, open } from './support.js';

const MENU = `<div has="menu"><button>Go</button>
  <ul hidden><li><button>One</button></li><li><button>Two</button></li><li><button>Three</button></li></ul></div>`;
const TOOLTIP = '<button has="tooltip" title="A text that is wider than its button">Tip</button>';
const COMBOBOX = '<div has="combobox"><input aria-label="City" size="40"><ul hidden><li>Lima</li></ul></div>';
const at = (place, html) => `<div style="position: fixed; ${place}">${html}</div>`;

for (const [means, head] of Object.entries({ 'CSS anchors': '', 'Floating UI': NO_ANCHORS })) {
  test.describe(`with ${means}`, () => {
    test('a menu in a scrolling table is not cut off, and follows its button', async ({ app, page }) => {
      const body = `<div id="scroller" style="overflow: auto; height: 80px; width: 200px; margin: 100px; transform: scale(1)">
        <table>${`<tr><td>${MENU}</td></tr>`.repeat(9)}</table></div>`;
      await open(app, body, { head });
      const requests = [];
      page.on('request', (request) => request.url().includes('floating') && requests.push(request));
      const button = page.getByText('Go').nth(2);
      await button.click();
      await expectPlaced(page.getByRole('menu'), button, 'below, left edge');
      await app.run(() => scroller.scrollBy(0, 30));
      await expectPlaced(page.getByRole('menu'), button, 'below, left edge');
      expect(requests).toHaveLength(head ? 1 : 0);
      await expectRestored(app, body);
    });

    test('popups flip at the edges of the window', async ({ app, page }) => {
      await open(
        app,
        at('right: 0; bottom: 0', MENU) +
          at('left: 50%; top: 0', TOOLTIP) +
          at('left: 0; bottom: 0', COMBOBOX),
        { head },
      );
      await page.getByText('Tip').focus();
      await expectPlaced(page.getByRole('tooltip'), page.getByText('Tip'), 'below, centered');
      await page.getByText('Go').click();
      await expectPlaced(page.getByRole('menu'), page.getByText('Go'), 'above, right edge');
      await page.getByRole('combobox').click();
      await expectPlaced(page.getByRole('listbox'), page.getByRole('combobox'), 'above, left edge');
      const widths = await app.run(() => [$('input').offsetWidth, $('[role=listbox]').offsetWidth]);
      expect(widths[1]).toBe(widths[0]);
    });

    test('a tooltip at the side shifts into the window', async ({ app, page }) => {
      await open(app, at('left: 0; top: 50%', TOOLTIP), { head });
      await page.getByText('Tip').focus();
      await expectPlaced(page.getByRole('tooltip'), page.getByText('Tip'), 'above, left edge');
    });

    test('far down a page, a menu in right-to-left text opens from the right', async ({ app, page }) => {
      await open(app, `<div dir="rtl" style="margin: 2000px 300px">${MENU}</div>`, { head });
      for (const dir of ['ltr', 'rtl']) {
        await app.run((dir) => void (document.dir = dir), dir);
        await page.getByText('Go').click();
        await expectPlaced(page.getByRole('menu'), page.getByText('Go'), 'below, right edge');
        await page.keyboard.press('Escape');
      }
    });

    test('a menu taller than the window scrolls to each item', async ({ app, page }) => {
      await open(
        app,
        at('top: 40%', MENU.replace('<li>', `${'<li><button>More</button></li>'.repeat(60)}<li>`)),
        { head },
      );
      await page.getByText('Go').press('ArrowUp');
      await expect(page.getByText('Three')).toBeInViewport({ ratio: 0.9 });
      await page.keyboard.press('Home');
      await expect(page.getByText('More').first()).toBeInViewport({ ratio: 0.9 });
    });
  });
}

test('if Floating UI cannot be loaded, that is reported and the menu can be used', async ({ app, page }) => {
  await page.route(/floating/, (route) => route.abort());
  await open(app, MENU, { head: NO_ANCHORS });
  await page.getByText('Go').click();
  await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
  expect(await app.takeErrors()).toMatchObject([{ code: 'positioning-failed' }]);
});
