import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '../../support/test.js';

export { clickOn, expectAccessible, expectRestored, logged } from '../control/support.js';

const NAMES = ['menu', 'tooltip', 'combobox', 'modal'];

const bootstrap = createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.min.css');

/** For the `head` of a page. */
export const BOOTSTRAP = `<style>${readFileSync(bootstrap, 'utf8')}</style>`;

/** For the `head` of a page: the browser says that it has no CSS anchors. */
export const NO_ANCHORS = `<script>
  const { supports } = CSS;
  CSS.supports = (...query) => !/anchor|position-area/.test(query) && supports(...query);
</script>`;

/** Opens a page with the popups and `modal` defined. */
export function open(app, body, { imports = [], ...options } = {}) {
  const defines = NAMES.map((name) => `hasa/define/${name}`);
  return app.open(body, { imports: ['hasa/global', ...defines, ...imports], ...options });
}

/** The id, or else the text, of what has the focus. */
export function focused(app) {
  return app.run(async () => {
    await settle();
    let element = document.activeElement;
    while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    if (element === document.body) return 'nothing';
    return element.id || element.textContent.trim() || element.value;
  });
}

/** Presses keys, and gives what had the focus after each. */
export async function press(app, page, ...keys) {
  const visited = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    visited.push(await focused(app));
  }
  return visited;
}

/** Expects a popup to stand on a side of its anchor, lined up with an edge, with nothing over it or cutting it. */
export async function expectPlaced(popup, anchor, expected) {
  const anchorHandle = await anchor.elementHandle();
  await expect.poll(() => popup.evaluate(describePlace, anchorHandle), { intervals: [20] }).toBe(expected);
}

function describePlace(popup, anchor) {
  const [box, base] = [popup, anchor].map((each) => each.getBoundingClientRect());
  const isShownAt = (x, y) => popup.contains(popup.getRootNode().elementFromPoint(x, y));
  if (!isShownAt(box.left + 4, box.top + 4) || !isShownAt(box.right - 4, box.bottom - 4)) return 'cut off';
  const gaps = {
    below: box.top - base.bottom,
    above: base.top - box.bottom,
    right: box.left - base.right,
    left: base.left - box.right,
  };
  const side = Object.keys(gaps).find((name) => Math.abs(gaps[name] - 4) < 1) ?? 'away';
  const edges = ['below', 'above'].includes(side) ? ['left', 'right'] : ['top', 'bottom'];
  const [first, second] = edges.map((edge) => box[edge] - base[edge]);
  const offsets = { [`${edges[0]} edge`]: first, [`${edges[1]} edge`]: second, centered: first + second };
  return `${side}, ${Object.keys(offsets).find((name) => Math.abs(offsets[name]) < 1.5) ?? 'shifted'}`;
}
