import { expectPlaced, NO_ANCHORS } from '../behaviors/popup/support.js';
import { expect, test } from '../support/test.js';
import { serveFolder } from './headline.js';
import { sharedProject } from './tarball.js';

const project = sharedProject();

const MENU = '<div has="menu"><button>Go</button><ul hidden><li><a href="#one">One</a></ul></div>';

/** For each way to load Hasa with no bundler: its tag, and whether Floating UI is a download of its own. */
const WAYS = {
  'the classic script': { tag: '<script src="/hasa.js"></script>', isApart: false },
  'one module': { tag: '<script type="module" src="/hasa.esm.js"></script>', isApart: false },
  'a module for each entry': { tag: '<script type="module" src="/esm/auto.js"></script>', isApart: true },
};

for (const [way, { tag, isApart }] of Object.entries(WAYS)) {
  test(`${way} places a popup with CSS anchors and without`, async ({ app, page }) => {
    serveFolder(app, project().path('node_modules/hasa/dist'), '/');
    let isFetched = false;
    page.on('request', (request) => (isFetched ||= request.url().includes('floating-ui')));
    for (const head of ['', NO_ANCHORS]) {
      app.serve('/page', `<!doctype html>${head}${tag}${MENU}`);
      await app.goto('/page');
      await page.locator('[aria-haspopup]').click();
      await expectPlaced(page.getByRole('menu'), page.getByText('Go'), 'below, left edge');
      expect(isFetched).toBe(isApart && !!head);
    }
  });
}
