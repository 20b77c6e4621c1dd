import { expect, test } from '../../support/portable.js';
import { open as openWithDefine } from '../helpers/open.js';

/** Keeps the page's timers until `warningsSoFar` runs them. WebKit's driver sets one too, of 30 seconds. */
const HOLD_TIMERS =
  '<script>window.timers = []; window.setTimeout = (run, ms) => ms >= 30000 || timers.push(run)</script>';

const open = (app, body, options) => openWithDefine(app, body, { head: HOLD_TIMERS, ...options });

function warningsSoFar(app) {
  return app.run(async () => {
    await settle();
    for (const run of timers.splice(0)) run();
    return warnings.splice(0).map((warning) => warning.replace('[hasa] ', ''));
  });
}

test('has on a page where nothing is defined is warned of once @development', async ({ app }) => {
  await open(app, '<p has="a"></p><p has="b"></p>', { imports: [] });
  expect(await warningsSoFar(app)).toEqual([
    expect.stringMatching(/^nothing-defined: The page has <p has="a">, .*Import 'hasa\/auto'/),
  ]);
  await app.run(() => document.body.append('changed'));
  expect(await warningsSoFar(app)).toEqual([]);
});

test('a defined name in data-has or data-controller is warned of, also later @development', async ({
  app,
}) => {
  await open(app, '<p data-has="a"></p><div id="box"></div>');
  await app.run(() => {
    define('a', () => {});
    hasa.defineLazy('b', async () => class {});
  });
  expect(await warningsSoFar(app)).toEqual([
    'wrong-attribute: <p> has data-has="a", which Hasa does not read. Write has="a".',
  ]);
  await app.run(() => {
    box.innerHTML = '<div></div>';
    box.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<i data-controller="other b"></i>';
  });
  expect(await warningsSoFar(app)).toEqual([
    'wrong-attribute: <i> has data-controller="b", which Hasa does not read. Write has="b".',
  ]);
});

test("Stimulus's members in a class are warned of once @development", async ({ app }) => {
  await open(app, '<p has="list"></p><p has="list"></p>');
  await app.run(() => {
    customElements.mixin(
      'list',
      class {
        static targets = ['item'];
        static values = { size: Number };
        connect() {}
        disconnect() {}
      },
    );
  });
  const start = 'stimulus-class: The class of "list" has';
  expect(await warningsSoFar(app)).toEqual([
    `${start} connect(), which Hasa never calls. Rename it to connectedCallback().`,
    `${start} disconnect(), which Hasa never calls. Rename it to disconnectedCallback().`,
    `${start} static targets, which Hasa never reads. Use refs(this, { … }).`,
    `${start} static values, which Hasa never reads. Use props(this, { … }).`,
  ]);
});

test('a near miss of a prop is warned of @development', async ({ app }) => {
  await open(
    app,
    `<p has="list" list-maxItems="1" data-list-size-value="2" lsit-size="3"></p>
    <table has="sortable" sortable-oder="name"><thead><tr><th>Name<tbody><tr><td>Ada</table>`,
    { imports: ['hasa/global', 'hasa/define/sortable'] },
  );
  await app.run(() => define('list', (self) => hasa.props(self, { maxItems: Number, size: Number })));
  const start = 'misspelt-prop: <p has="list"> has';
  expect(await warningsSoFar(app)).toEqual([
    'misspelt-prop: <table has="sortable"> has sortable-oder, which is no prop of "sortable". Did you mean sortable-order?',
    `${start} list-maxitems, which is no prop of "list". Did you mean list-max-items?`,
    `${start} data-list-size-value, which is no prop of "list". Did you mean data-list-size?`,
    `${start} lsit-size, which is no prop of "list". Did you mean list-size?`,
  ]);
});

test('a command that goes nowhere is warned of, at once if it is pressed @development', async ({ app }) => {
  await open(
    app,
    `<p id="p" has="a"></p><button id="b" commandfor="p" command="--plya"></button>
    <button commandfor="p" command="--rewind"></button><button commandfor="p" command="play"></button>
    <button commandfor="q" command="--play"></button><button command="--play"></button>`,
  );
  const pressed = await app.run(() => {
    define('a', (self) => hasa.commands(self, { play() {} }));
    b.click();
    return warnings.splice(0);
  });
  const unlisted = 'but no behavior of <p id="p" has="a"> lists it.';
  expect(pressed).toEqual([
    `[hasa] unknown-command: <button id="b"> has command="--plya", ${unlisted} Did you mean "--play"?`,
  ]);
  expect(await warningsSoFar(app)).toEqual([
    `unknown-command: <button> has command="--rewind", ${unlisted} It takes --play.`,
    `unknown-command: <button> has command="play", ${unlisted} Did you mean "--play"?`,
    expect.stringMatching(/^missing-command-target: .* no element has the id "q"/),
    expect.stringMatching(/^missing-command-target: .* no commandfor/),
  ]);
});

test('a correct page gets no warning', async ({ app }) => {
  await open(
    app,
    `<div id="h" has="range range-label" data-has="range" range-min="1" range-max="9" range-ref="x" range-mid-param="1"
      range-label-min="2" range-mix="own" data-range-states="on"></div>
    <button commandfor="h" command="--reset"></button>
    <dialog id="d" has="socket"></dialog><button commandfor="d" command="show-modal"></button>
    <p id="own"></p><button commandfor="own" command="--mine"></button>
    <p id="any" has="any"></p><button commandfor="any" command="--whatever"></button>
    <p id="slow" has="socket slow"></p><button commandfor="slow" command="--later"></button>
    <div data-controller="modal unrelated"><button data-action="modal#open"></button></div>
    <section id="scoped"><p data-has="socket"></p></section>
    <template><p has="nothing" data-has="range"><button commandfor="none" command="--x"></button></p></template>`,
    { imports: ['hasa/auto'] },
  );
  await app.run(() => {
    class Range {
      static values = { min: Number };
      props = hasa.props(this, Range.values);

      constructor(element) {
        element.getAttribute('range-mix');
        hasa.commands(this, { reset() {} });
      }
    }
    customElements.mixin('range', Range);
    define('range-label', (self) => hasa.props(self, { min: Number }));
    define('socket', (self) => hasa.actions(self, 'connect'), { connect() {}, disconnect() {} });
    define('any', (self) => hasa.on(self, 'command', () => {}));
    hasa.defineLazy('slow', () => new Promise(() => {}));
    new hasa.BehaviorRegistry({ parent: hasa.registry, attribute: 'data-has' }).observe(scoped);
  });
  expect(await warningsSoFar(app)).toEqual([]);
  expect(await app.run(() => Object.keys(h.behaviors))).toEqual(['range', 'range-label']);
});
