import { expect, test } from '../../support/portable.js';
import { list, open, selected } from './support.js';

const GAPS = [
  '<li hidden>A</li>',
  'B',
  '<li disabled>C</li>',
  '<li aria-disabled="true">D</li>',
  '<li style="display:none">E</li>',
  'F',
  '<li hidden>G</li>',
];
const THIRD = ['A', 'B', '<li aria-selected="true">C</li>', 'D'];

test('the children are the items, and none is selected at first', async ({ app }) => {
  await open(app, list('has="selectable"', ['A', '<template></template>', '<hr>', 'B']));
  const state = await app.run(() => {
    const { items, selectedIndex, selectedItem, hasNext, hasPrevious } = of();
    return [
      texts(items),
      selectedIndex,
      selectedItem,
      hasNext,
      hasPrevious,
      $('#list').role,
      items[0].role,
      items[0].ariaSelected,
    ];
  });
  expect(state).toEqual([['A', 'B'], -1, null, true, true, 'listbox', 'option', 'false']);
});

test('each method selects, says whether it did, and sends one event', async ({ app }) => {
  await open(app, list('has="selectable"'));
  const results = await app.run(() =>
    ['Next', 'Previous', 'Next', 'Last', 'Next', 'Previous', 'First', 'First'].map((to) =>
      of()[`select${to}`](),
    ),
  );
  expect(results).toEqual([true, false, true, true, false, true, true, false]);
  expect(await app.logOf(() => {})).toEqual(['Apple', 'Banana', 'Elderberry', 'Date', 'Apple']);
});

test('the index and the item can be set, and cleared', async ({ app }) => {
  await open(app, list('has="selectable"'));
  const log = await app.logOf(() => {
    of().selectedIndex = 2;
    log.push($(`#${$('#list').getAttribute('aria-activedescendant')}`).textContent);
    of().selectedItem = $('li');
    of().selectedIndex = -1;
    log.push($('#list').hasAttribute('aria-activedescendant'), $$('li[id]').length);
  });
  expect(log).toEqual(['Cherry', 'Cherry', 'Apple', '', false, 0]);
});

test('what is no item is refused, and the selection is kept', async ({ app }) => {
  await open(app, list('has="selectable"', THIRD));
  const messages = await app.run(() =>
    [9, 1.5, document.body, undefined, [0, 1]].map((target) => thrown(() => of().select(target))),
  );
  expect(messages[0]).toBe(
    '[hasa] invalid-item: <ul id="list" has="selectable"> has 4 items, and was asked to select index 9.',
  );
  expect(messages.filter((message) => message.includes('invalid-item'))).toHaveLength(5);
  expect(messages[4]).toContain('Add selectable-multiple');
  expect(await app.run(() => thrown(() => (of().wrap = 'yes')))).toContain('must be true or false');
  expect(await selected(app)).toBe('C');
});

test('hidden and disabled items are skipped, with and without wrapping', async ({ app }) => {
  await open(app, list('has="selectable"', GAPS));
  const log = await app.logOf(() => {
    of().selectFirst();
    log.push(of().hasPrevious);
    of().selectNext();
    log.push(of().hasNext);
    $('#list').setAttribute('selectable-wrap', '');
    of().selectNext();
    of().selectPrevious();
    log.push($('[disabled]').ariaDisabled);
  });
  expect(log).toEqual(['B', false, 'F', false, 'B', 'F', 'true']);
});

test('an item that is enabled again can be selected', async ({ app }) => {
  await open(app, list('has="selectable"', ['<li disabled>A</li>', 'B']));
  const log = await app.logOf(() => {
    $('li').removeAttribute('disabled');
    of().selectFirst();
    log.push($('li').ariaDisabled);
  });
  expect(log).toEqual(['A', null]);
});

test('the only item has no next, even with wrapping', async ({ app }) => {
  await open(app, list('has="selectable" selectable-wrap selectable-required', ['A']));
  expect(await app.run(() => [of().selectedIndex, of().hasNext, of().hasPrevious])).toEqual([
    0,
    false,
    false,
  ]);
});

test('a required selection starts without an event, and cannot be cleared', async ({ app }) => {
  await open(app, list('has="selectable" selectable-required', GAPS));
  expect(await app.logOf(() => log.push(of().select(null)))).toEqual([false]);
  expect(await selected(app)).toBe('B');
});

for (const [change, edit, heir] of [
  ['removed', () => of().selectedItem.remove(), 'D'],
  [
    'removed with those before it',
    () =>
      $$('li')
        .slice(0, 3)
        .forEach((item) => item.remove()),
    'D',
  ],
  [
    'removed with those after it',
    () =>
      $$('li')
        .slice(2)
        .forEach((item) => item.remove()),
    'B',
  ],
  [
    'replaced',
    () => of().selectedItem.replaceWith(Object.assign(document.createElement('li'), { textContent: 'X' })),
    'X',
  ],
  ['drawn anew with all the others', () => ($('#list').innerHTML = '<li>1<li>2<li>3<li>4'), '3'],
  ['hidden', () => (of().selectedItem.hidden = true), 'D'],
  ['disabled', () => of().selectedItem.setAttribute('disabled', ''), 'D'],
]) {
  test(`a required selection goes to the neighbour when its item is ${change}`, async ({ app }) => {
    await open(app, list('has="selectable" selectable-required', THIRD));
    expect(await app.logOf(edit)).toEqual([heir]);
    expect(await selected(app)).toBe(heir);
  });
}

test('a required selection empties with its list, and comes back with an item', async ({ app }) => {
  await open(app, list('has="selectable" selectable-required'));
  expect(await app.logOf(() => $('#list').replaceChildren())).toEqual(['']);
  expect(await app.logOf(() => ($('#list').innerHTML = '<li>New'))).toEqual(['New']);
});

test('another selection outlasts hiding, and ends with its item, which gets its markup back', async ({
  app,
}) => {
  await open(app, list('has="selectable"'));
  await app.logOf(() => of().select(1));
  expect(await app.logOf(() => ((window.item = of().selectedItem).hidden = true))).toEqual([]);
  expect(await app.run(() => $('#list').hasAttribute('aria-activedescendant'))).toBe(false);
  expect(await app.logOf(() => item.remove())).toEqual(['']);
  expect(await app.run(() => item.outerHTML)).toBe('<li hidden="">Banana</li>');
});

test('the selection stays on its item as others come and move, and is never stale', async ({ app }) => {
  await open(app, list('has="selectable"', THIRD));
  const log = await app.logOf(() => {
    $('#list').prepend(document.createElement('li'));
    log.push(of().selectedIndex, of().items[0].role);
    $('#list').prepend(of().selectedItem);
    log.push(of().selectedIndex);
  });
  expect(log).toEqual([3, 'option', 0]);
});

test('the page can select by writing aria-selected, or by adding an item that has it', async ({ app }) => {
  await open(app, list('has="selectable"', THIRD));
  expect(await app.logOf(() => ($('li').ariaSelected = 'true'))).toEqual(['A']);
  expect(
    await app.logOf(() => $('#list').insertAdjacentHTML('beforeend', '<li aria-selected="true">E')),
  ).toEqual(['E']);
  expect(await selected(app)).toBe('E');
  expect(await app.logOf(() => (of().selectedItem.ariaSelected = 'false'))).toEqual(['']);
});

test('a multiple selection is in list order, and shrinks when it becomes single', async ({ app }) => {
  await open(app, list('has="selectable" selectable-multiple'));
  expect(await app.logOf(() => (of().selectedItems = [$$('li')[3], $$('li')[1]]))).toEqual(['Banana,Date']);
  expect(await app.run(() => $('#list').ariaMultiSelectable)).toBe('true');
  expect(await app.logOf(() => (of().multiple = false))).toEqual(['Banana']);
  expect(await app.run(() => $('#list').ariaMultiSelectable)).toBe(null);
});

test('a listener that selects another item has the last word', async ({ app }) => {
  await open(app, list('has="selectable"'));
  await app.run(() => {
    $('#list').addEventListener(
      'selectable:change',
      ({ detail }) => detail.selectedIndex === 0 && of().select(2),
    );
    of().select(0);
  });
  expect(await selected(app)).toBe('Cherry');
});

for (const [start, item, expected] of [
  ['div role="radiogroup"', 'div', ['radiogroup', 'radio', 'aria-checked']],
  ['div role="menu"', 'div', ['menu', 'menuitemradio', 'aria-checked']],
  ['div role="tree"', 'div', ['tree', 'treeitem', 'aria-selected']],
  ['div role="tablist"', 'div', ['tablist', 'tab', 'aria-selected']],
  ['div', 'div role="treeitem"', ['listbox', 'treeitem', 'aria-selected']],
  ['nav', 'a href="#"', [null, null, 'aria-current']],
]) {
  test(`<${start}> of <${item}> keeps its meaning`, async ({ app }) => {
    await open(app, `<${start} id="list" has="selectable" selectable-required><${item} id="own">A`);
    const found = await app.run(() => [
      $('#list').role,
      $('#own').role,
      ...$('#own')
        .getAttributeNames()
        .filter((name) => name.startsWith('aria-')),
    ]);
    expect(found).toEqual(expected);
  });
}

test('script scrolls the list to the selection, and never the page', async ({ app }) => {
  const items = Array.from({ length: 50 }, (_, index) => `<li style="height:20px">${index}</li>`);
  await open(
    app,
    `<p style="height:3000px"></p>${list('has="selectable" style="height:100px;overflow:auto"', items)}`,
  );
  const tops = await app.run(() =>
    [30, 28, 3].map((index) => (of().select(index), $('#list').scrollTop)).concat(scrollY),
  );
  expect(tops).toEqual([520, 520, 60, 0]);
});

test('slotted children are the items of a list in a shadow root', async ({ app }) => {
  await open(
    app,
    '<div id="host"><template shadowrootmode="open"><div has="selectable" selectable-required><slot></slot></div></template><p>A</p><p>B</p></div>',
  );
  await app.run(() => (window.inner = $('#host').shadowRoot.firstElementChild));
  const active = () => app.run(() => settle().then(() => inner.ariaActiveDescendantElement.textContent));
  expect(await active()).toBe('A');
  await app.run(() => ($('p').hidden = true));
  expect(await active()).toBe('B');
  await app.run(() => ($('#host').innerHTML = '<p>C</p>'));
  expect(await active()).toBe('C');
  expect(await app.run(() => getComputedStyle($('p')).backgroundColor)).not.toBe('rgba(0, 0, 0, 0)');
});

test('a selection made before connecting shows, and outlasts a time away', async ({ app }) => {
  await open(app, '');
  await app.run(
    (markup) => {
      const box = (window.box = document.createElement('div'));
      box.innerHTML = markup;
      box.firstChild.behaviors.selectable.selectedIndex = 1;
      document.body.append(box);
    },
    list('has="selectable"', THIRD),
  );
  expect(await selected(app)).toBe('B');
  await app.logOf(() => box.remove());
  await app.logOf(() => document.body.append(box));
  expect(await selected(app)).toBe('B');
});

test('an item that moves to another list is not selected there', async ({ app }) => {
  await open(app, `<ul id="other" has="selectable"><li>X</li></ul>${list('has="selectable"')}`);
  await app.run(() => {
    of().select(0);
    $('#other').append(of().selectedItem);
  });
  expect([await selected(app), await selected(app, '#other')]).toEqual(['', '']);
  expect(await app.run(() => $('#other').lastChild.outerHTML)).toMatch(/role="option"/);
});

test('after any edits, the page shows a selection that obeys the rules', async ({ app }) => {
  test.slow();
  await open(app, list('has="selectable" selectable-required'));
  await app.run(() => void (window.seed = 7));
  const play = async (first) => {
    const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
    const any = () => $$('li')[random($$('li').length || 1)];
    const edits = [
      () => $('#list').insertBefore(document.createElement('li'), any() ?? null),
      () => $('#list').append(document.createElement('li')),
      () => any()?.remove(),
      () => of().selectedItem?.remove(),
      () => any() && $('#list').prepend(any()),
      () => any()?.toggleAttribute('hidden'),
      () => any()?.toggleAttribute('disabled'),
      () => any()?.click(),
      () => any() && of().moveTo(any(), { extend: true }),
      () => of().selectNext(),
      () => of().selectPrevious(),
      () => $('#list').toggleAttribute('selectable-wrap'),
      () => $('#list').toggleAttribute('selectable-multiple'),
    ];
    for (let round = first; round < first + 100; round++) {
      for (let count = random(3); count >= 0; count--) edits[random(edits.length)]();
      await settle();
      const shown = $$('li[aria-selected=true]');
      const usable = $$('li:not([hidden], [disabled])');
      const { selectedItems, multiple } = of();
      const rules = {
        shown:
          shown.length === selectedItems.length &&
          shown.every((item, index) => item === selectedItems[index]),
        required: !usable.length || shown.length > 0,
        single: multiple || (shown.length <= 1 && (!usable.length || usable.includes(shown[0]))),
        drawn: $$('li:not([role=option][aria-selected])').length === 0,
      };
      for (const [rule, holds] of Object.entries(rules)) if (!holds) return `${rule} in round ${round}`;
    }
    return null;
  };
  // In parts, as WebKit's driver gives a script 30 seconds.
  for (let first = 0; first < 1500; first += 100) expect(await app.run(play, first)).toBe(null);
});
