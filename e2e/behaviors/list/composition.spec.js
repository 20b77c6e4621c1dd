import { expect, test } from '../../support/portable.js';
import { carousel, list, open } from './support.js';
import { WIDGETS } from './widgets.js';

for (const [name, markup] of Object.entries(WIDGETS)) {
  for (const order of ['outermost', 'innermost']) {
    test(`${name} gives back its markup when the names leave, ${order} first`, async ({ app }) => {
      await open(app, markup);
      const { before, during, after, sheets } = await app.run(async (reversed) => {
        of().selectLast();
        await settle();
        const during = document.body.innerHTML;
        for (const host of reversed ? $$('[has]').toReversed() : $$('[has]')) {
          host.removeAttribute('has');
          await settle();
        }
        const sheets = document.adoptedStyleSheets.length;
        return { before: pristine, during, after: document.body.innerHTML, sheets };
      }, order === 'innermost');
      expect(during).not.toBe(before);
      // An attribute that was taken off and put back is last in its tag.
      const sorted = (html) =>
        html.replaceAll(
          /<(\w+) ([^>]*)>/g,
          (_, tag, all) => `<${[tag, ...all.match(/[\w-]+=".*?"/g).sort()].join(' ')}>`,
        );
      expect(sorted(after)).toBe(sorted(before.replaceAll(/ has=".*?"/g, '')));
      expect(sheets).toBe(0);
    });
  }
}

/** The page with attributes in order, and without what differs by design. */
function snapshot(app) {
  return app.run(() =>
    $$('body *').map((element) =>
      [...element.attributes]
        .filter(({ name }) => name !== 'has')
        .map(({ name, value }) => `${name}=${value.replace(/hasa-\w+-\d+/, 'id')}`)
        .sort()
        .join(' '),
    ),
  );
}

for (const [names, markup] of [
  [['selectable', 'swipe', 'autoplay', 'page-dots', 'step-buttons', 'carousel'], (has) => carousel(has)],
  [['selectable', 'typeahead', 'arrow-keys', 'tabs'], (has) => `${list(has, ['A', 'B'])}<p>a</p><p>b</p>`],
]) {
  test(`the order of ${names.join(', ')} makes no difference`, async ({ app }) => {
    const pages = [];
    for (const order of [names, names.toReversed(), [...names.slice(3), ...names.slice(0, 3)]]) {
      await open(app, `<p style="height:50px"></p>${markup(`has="${order.join(' ')}"`)}`);
      expect(await app.logOf(() => {})).toEqual([]);
      pages.push(await snapshot(app));
    }
    expect(pages.slice(1)).toEqual([pages[0], pages[0]]);
  });
}

test('a list that becomes tabs and goes back keeps its selection', async ({ app }) => {
  await open(app, `${list('has="selectable"')}<p>Panel</p>`);
  await app.run(() => of().select(1));
  const before = await snapshot(app);
  await app.logOf(() => hasa.addBehavior($('#list'), 'tabs'));
  expect(await app.run(() => [$('#list').role, of().selectedItem.role, of().selectedIndex])).toEqual([
    'tablist',
    'tab',
    1,
  ]);
  await app.logOf(() => hasa.removeBehavior($('#list'), 'tabs'));
  expect(await snapshot(app)).toEqual(before);
});

for (const name of [
  'selectable',
  'arrow-keys',
  'typeahead',
  'swipe',
  'autoplay',
  'listbox',
  'tabs',
  'slides',
  'list-wrapper',
  'step-buttons',
  'page-dots',
  'carousel',
]) {
  test(`hasa/define/${name} brings all that it requires`, async ({ app }) => {
    await open(app, `<div id="host" has="${name}"><p has="selectable"></p></div>`, { names: [name] });
    expect(await app.run(() => Object.keys($('#host').behaviors))).toContain(name);
  });
}

test('widgets in a page that is still streaming take in the rest as it comes', async ({ app }) => {
  let finish;
  app.serve('/rest', (_request, response) => {
    finish();
    response.end();
  });
  app.serve('/stream', (_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.write(`${app.head()}<body><script>
      Promise.all(['global', 'define/tabs', 'define/carousel'].map((name) => import('hasa/' + name))).then(settle).then(() => fetch('/rest'));
      </script><div has="tabs"><a href="#a">A</a><a href="#b">B</a></div><div id="show" has="carousel"><div has="slides"><p>One</p>`);
    finish = () =>
      response.end(
        '<p aria-current="true">Two</p></div><h2>Caption</h2></div><p id="a">a</p><p id="b">b</p>',
      );
  });
  await app.goto('/stream');
  const state = await app.run(() =>
    settle().then(() => [
      $('#a').hidden,
      $('#b').hidden,
      $('#show').behaviors.selectable.selectedIndex,
      $$('[data-hasa-control=dot]').length,
    ]),
  );
  expect(state).toEqual([false, true, 1, 2]);
});

test('after a morph back to the HTML of the server, the widgets return', async ({ app }) => {
  await open(
    app,
    `<main>${WIDGETS['tabs of buttons'].replace('id="list"', 'id="tabs"')}${carousel('has="carousel autoplay"')}</main>`,
  );
  await app.run(() => of('#tabs').selectLast());
  const before = await snapshot(app);
  await app.logOf(async () => (await import('idiomorph')).Idiomorph.morph($('main'), pristine));
  expect(await snapshot(app)).toEqual(before);
});

test('a list or a wrapper can itself be an item or a panel', async ({ app }) => {
  const wrapper = (id) => `<div id="${id}" has="list-wrapper"><p has="selectable"></p></div>`;
  await open(
    app,
    `<div has="selectable">${list('has="selectable"')}${wrapper('item')}</div><div has="tabs"><b>A</b></div>${wrapper('panel')}`,
  );
  expect(await app.run(() => ['#list', '#item', '#panel'].map((selector) => $(selector).role))).toEqual([
    'listbox',
    'option',
    'tabpanel',
  ]);
});
