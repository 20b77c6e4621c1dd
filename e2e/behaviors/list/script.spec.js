import { expect, test } from '../../support/portable.js';
import { carousel, list, open } from './support.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => `Item ${index}`);
const ROWS = '<style>ul { height: 100px } li { height: 20px; padding: 0 }</style>';

test('a change tells what was selected before', async ({ app }) => {
  await open(app, list('has="listbox" selectable-multiple'));
  const before = await app.run(() => {
    const seen = [];
    addEventListener('selectable:change', ({ detail }) =>
      seen.push([detail.previousItem?.textContent ?? null, texts(detail.previousItems)]),
    );
    for (const target of [[1, 2], 0, null]) of().select(target);
    return seen;
  });
  expect(before).toEqual([
    [null, []],
    ['Banana', ['Banana', 'Cherry']],
    ['Apple', ['Apple']],
  ]);
});

test("the user's change can be canceled, and script's cannot", async ({ app }) => {
  await open(app, list('has="listbox"'));
  const log = await app.logOf(() => {
    addEventListener('selectable:before-change', (event) => {
      window.log.push(`${event.detail.selectedItem.textContent}?`);
      if (event.detail.selectedIndex === 1) event.preventDefault();
    });
    of().items[0].click();
    of().items[1].click();
    window.log.push(of().selectNext({ byUser: true }), of().selectedIndex);
    of().selectNext();
  });
  expect(log).toEqual(['Apple?', 'Apple by user', 'Banana?', 'Banana?', false, 0, 'Banana']);
});

test('script pages by a screenful, and selects by a prefix', async ({ app }) => {
  await open(app, ROWS + list('has="listbox"', [...numbers(20), 'Éclair']));
  const log = await app.logOf(() => {
    const { 'arrow-keys': keys, typeahead } = $('#list').behaviors;
    keys.pageDown();
    keys.pageDown({ byUser: true });
    keys.pageUp();
    window.log.push(typeahead.selectByPrefix('ec'), typeahead.selectByPrefix('x'), keys.pageDown());
    window.log.push(thrown(() => typeahead.selectByPrefix(3)));
  });
  expect(log).toEqual([
    'Item 4',
    'Item 8 by user',
    'Item 4',
    'Éclair',
    true,
    false,
    false,
    expect.stringContaining('invalid-prefix'),
  ]);
});

test('an option that the markup selects is in view, also once its dialog opens', async ({ app }) => {
  const items = numbers(70).with(55, '<li aria-selected="true">Chosen</li>');
  await open(app, `${ROWS}${list('has="listbox"', items)}<dialog>${list('has="listbox"', items)}</dialog>`);
  await app.run(() => $('dialog').showModal());
  const inView = () =>
    app.run(() =>
      $$('[aria-selected=true]').map((item) => {
        const [inner, outer] = [item, item.parentElement].map((each) => each.getBoundingClientRect());
        return inner.top >= outer.top && inner.bottom <= outer.bottom;
      }),
    );
  await expect.poll(inView).toEqual([true, true]);
});

test('a step does the same work in a long list as in a short one', async ({ app }) => {
  const widgets = {
    listbox: (items) => list('has="listbox"', items),
    multiple: (items) => list('has="listbox" selectable-multiple', items),
    tabs: (items) => list('has="tabs"', items) + '<p>Panel</p>'.repeat(items.length),
    carousel: (items) => carousel(undefined, items),
  };
  await open(app, '');
  const workOf = (html) =>
    app.run(async (body) => {
      document.body.innerHTML = body;
      await settle();
      of().moveTo(2);
      await settle();
      const members = [
        [Element.prototype, 'getAttribute'],
        [Element.prototype, 'setAttribute'],
        [Element.prototype, 'matches'],
        [window, 'getComputedStyle'],
      ].map(([owner, name]) => ({ owner, name, original: owner[name] }));
      let calls = 0;
      for (const { owner, name, original } of members) {
        owner[name] = function (...values) {
          calls++;
          return original.apply(this, values);
        };
      }
      of().moveTo(of().nextItem, { byUser: true });
      await settle();
      for (const { owner, name, original } of members) owner[name] = original;
      return calls;
    }, html);
  for (const [name, write] of Object.entries(widgets)) {
    const short = await workOf(write(numbers(100)));
    expect(short, name).toBeGreaterThan(0);
    expect(await workOf(write(numbers(400))), name).toBeLessThanOrEqual(short + 10);
  }
});

test("behaviors that need the ready-made selectable say so when the page's own has its name", async ({
  app,
}) => {
  const names = ['arrow-keys', 'typeahead', 'swipe', 'autoplay', 'slides', 'list-wrapper'];
  const presets = ['listbox', 'tabs', 'carousel', 'page-dots', 'step-buttons'];
  await app.open('');
  const leftovers = await app.run(
    async (all) => {
      customElements.mixin('selectable', class {});
      for (const name of all) await import(`hasa/define/${name}`);
      const html = all.map((name) => `<div has="${name}"><p>A</p></div>`).join('');
      document.body.innerHTML = html;
      await settle();
      return document.body.innerHTML.replace(html, '');
    },
    [...names, ...presets],
  );
  const errors = await app.takeErrors();
  expect(leftovers).toBe('');
  expect(errors.length).toBeGreaterThanOrEqual(names.length + presets.length);
  expect(errors.filter(({ code }) => code !== 'requirement-unmet')).toEqual([]);
  expect(errors[0].message).toContain(`the page's own "selectable"`);
});

test('markup calls the methods with does, as the user', async ({ app }) => {
  const buttons = [
    'selectable#selectLast',
    'selectable#select',
    'arrow-keys#pageDown',
    'typeahead#selectByPrefix',
  ]
    .map((action) => `<button does="${action}" selectable-index-param="1" value="ch">Go</button>`)
    .join('');
  await open(app, `<div has="list-wrapper arrow-keys typeahead">${list('has="listbox"')}${buttons}</div>`);
  expect(await app.logOf(() => $$('button').forEach((button) => button.click()))).toEqual(
    ['Elderberry', 'Banana', 'Elderberry', 'Cherry'].map((text) => `${text} by user`),
  );
});
