// A framework makes random edits to a keyed list of rows, between sorts and searches. The rows must always be the data's.

import { compile } from 'svelte/compiler';
import { open } from '../behaviors/table/tables.js';
import { expect, test } from '../support/portable.js';

/**
 * The rows of an item. A `detail` spans the table, and `?` shows only while the item is open.
 * A `plain` row looks like data, and by its own value would sort far from its main row.
 */
const SHAPES = {
  'one row': ['main'],
  'two rows': ['main', 'detail'],
  'a conditional row': ['main', 'detail?'],
  'two rows and a conditional row': ['main', 'detail', 'extra?'],
  'a conditional row between two': ['main', 'extra?', 'detail'],
  'only a conditional row': ['main?'],
  'a conditional row that looks like data': ['main', 'plain?'],
  'two rows that look like data': ['main', 'plain'],
  'two rows that look like data, and a conditional row': ['main', 'plain', 'extra?'],
};

/** A row in the syntax of Svelte, or of Vue with `{{ }}`. */
const rowOf = (kind, print, attributes = '') => {
  const id = `${print('item.id')}`;
  const cells =
    kind === 'main' || kind === 'plain'
      ? `<td>${kind} ${id}</td><td>${print(kind === 'plain' ? '-item.size' : 'item.size')}</td>`
      : `<td colspan="2">${kind} ${id}</td>`;
  return `<tr ${attributes}>${cells}</tr>`;
};
const HEAD = '<thead><tr><th>Name</th><th>Size</th></tr></thead>';
const HAS = 'sortable filterable';

function startSvelte(app, shape, gap) {
  const item = shape.map((part) => {
    const row = rowOf(part.replace('?', ''), (code) => `{${code}}`);
    return part.endsWith('?') ? `{#if item.isOpen}${gap}${row}${gap}{/if}` : row;
  });
  const source = `<script>let items = $state.raw([]); export const set = (next) => (items = next);</script>
    <table has="${HAS}">${HEAD}<tbody>{#each items as item (item.id)}${gap}${item.join(gap)}${gap}{/each}</tbody></table>`;
  const code = compile(source, { discloseVersion: false }).js.code.replace(
    /(import .*\n)+/,
    "import { internal as $ } from 'svelte';",
  );
  app.serve('/table.js', code, { 'content-type': 'text/javascript' });
  return app.run(async () => {
    const { flushSync, mount } = await import('svelte');
    const { set } = mount((await import('/table.js')).default, { target: root });
    window.show = (items) => flushSync(() => set(items));
  });
}

/** Each starts a framework in the page, and gives it a `show(items)` that resolves when the rows are rendered. */
const FRAMEWORKS = {
  'Svelte 5': (app, shape) => startSvelte(app, shape, '\n'),
  'Svelte 5, written on one line,': (app, shape) => startSvelte(app, shape, ''),

  Vue: (app, shape) => {
    const item = shape.map((part) =>
      rowOf(part.replace('?', ''), (code) => `{{ ${code} }}`, part.endsWith('?') ? 'v-if="item.isOpen"' : ''),
    );
    const source = `<table has="${HAS}">${HEAD}<tbody><template v-for="item in state.items" :key="item.id">${item.join('')}</template></tbody></table>`;
    return app.run(async (template) => {
      const { createApp, nextTick, reactive } = await import('vue-production');
      const state = reactive({ items: [] });
      createApp({ template, setup: () => ({ state }) }).mount(root);
      window.show = (items) => nextTick(void (state.items = items));
    }, source);
  },

  Lit: (app, shape) => {
    const item = shape.map((part) => {
      const row = rowOf(part.replace('?', ''), (code) => `\${${code}}`);
      return part.endsWith('?') ? `\${item.isOpen ? html\`${row}\` : nothing}` : row;
    });
    const code = `import { html, nothing, render, repeat } from 'lit';
      window.show = (items) => void render(html\`<table has="${HAS}">${HEAD}<tbody>
        \${repeat(items, ({ id }) => id, (item) => html\`\n${item.join('\n')}\n\`)}
      </tbody></table>\`, root);`;
    app.serve('/table.js', code, { 'content-type': 'text/javascript' });
    return app.run(() => import('/table.js').then(() => {}));
  },

  React: (app, shape) =>
    app.run(
      async ([parts, has]) => {
        const { createElement: h, createRoot, flushSync } = await import('react');
        const row = (kind, { id, size }) =>
          kind === 'main' || kind === 'plain'
            ? h('tr', null, h('td', null, `${kind} ${id}`), h('td', null, kind === 'plain' ? -size : size))
            : h('tr', null, h('td', { colSpan: 2 }, `${kind} ${id}`));
        const rows = (item) =>
          parts.map((part) => (item.isOpen || !part.endsWith('?')) && row(part.replace('?', ''), item));
        const Item = ({ item }) => h(Symbol.for('react.fragment'), null, ...rows(item));
        const head = h('thead', null, h('tr', null, h('th', null, 'Name'), h('th', null, 'Size')));
        const react = createRoot(root);
        window.show = (items) => {
          const body = h(
            'tbody',
            null,
            items.map((item) => h(Item, { key: item.id, item })),
          );
          flushSync(() => react.render(h('table', { has }, head, body)));
        };
      },
      [shape, HAS],
    ),
};

/** Runs in the page, and gives the first difference between the rows and the data. */
async function editAndCompare({ seed, shape, keepsSourceOrder }) {
  let state = seed * 7919;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  let count = seed * 1000;
  const make = () => ({ id: ++count, size: below(1e6), isOpen: below(3) > 0 });
  const change = (list, at, changes) =>
    list.map((item, index) => (index === at ? { ...item, ...changes(item) } : item));
  const edits = [
    (list) => [...list, make()],
    (list) => list.toSpliced(below(list.length), 0, make(), make()),
    (list) => list.toSpliced(below(list.length), 1),
    (list) => list.toSpliced(below(list.length), 2),
    (list) => change(list, below(list.length), ({ isOpen }) => ({ isOpen: !isOpen })),
    (list) => change(list, below(list.length), ({ isOpen }) => ({ isOpen: !isOpen })),
    (list) => change(list, below(list.length), () => ({ size: below(1e6) })),
    (list, at = below(list.length)) =>
      list.toSpliced(at, 1).toSpliced(below(list.length), 0, ...list.slice(at, at + 1)),
    (list) => (below(4) ? list : below(2) ? list.toReversed() : []),
  ];
  const namesOf = (item) =>
    shape
      .filter((part) => item.isOpen || !part.endsWith('?'))
      .map((part) => `${part.replace('?', '')} ${item.id}`);

  let items = Array.from({ length: 6 }, make);
  await show([]);
  await show(items);
  await settle();
  const table = dataTable($('table'));
  table.setState({ order: 'Size', query: '' });
  for (let step = 0; step < 60; step++) {
    if (!below(4)) table.setState({ order: ['Size', 'Size', 'Size descending', ''][below(4)] });
    if (!below(4)) table.setState({ query: below(2) ? '' : String(below(10)) });
    items = edits[below(edits.length)](items);
    await show(items);
    await settle();

    const { order, query } = table.state;
    const sign = order === 'Size' ? 1 : -1;
    const wanted = order ? items.toSorted((a, b) => sign * (a.size - b.size)) : items;
    const mark = (item) => (`${item.id} ${item.size}`.includes(query) ? '' : ' hidden');
    const expected = wanted.flatMap((item) => namesOf(item).map((name) => name + mark(item)));
    const actual = $$('tbody tr').map((row) => row.cells[0].textContent + (row.hidden ? ' hidden' : ''));
    if (!order && !keepsSourceOrder) for (const rows of [expected, actual]) rows.sort();
    // Rows that look like data may sort by themselves, where that does the framework no harm. The main rows keep their order.
    const placeOf = (name) => (name.startsWith('main') ? '' : name);
    if (order && shape.some((part) => part.startsWith('plain')))
      for (const rows of [expected, actual]) rows.sort((a, b) => placeOf(a).localeCompare(placeOf(b)));
    if (actual.join() !== expected.join())
      return { where: `seed ${seed}, step ${step}, order "${order}"`, actual, expected };
  }
  return { where: `seed ${seed}`, actual: $$('tbody tr').length, expected: items.flatMap(namesOf).length };
}

/** Each engine has seeds of its own. `SEEDS=100` tries the first hundred. */
function seedsFor(browserName) {
  if (process.env.SEEDS) return Array.from({ length: Number(process.env.SEEDS) }, (_, index) => index + 1);
  return { chromium: [1, 2], firefox: [3, 4], webkit: [5, 6] }[browserName];
}

for (const [framework, start] of Object.entries(FRAMEWORKS)) {
  for (const [title, shape] of Object.entries(SHAPES)) {
    // With no marker and no space, such rows are just like two items. The manual asks for a line break.
    if (framework.includes('one line') && shape.join() === 'main,plain') continue;
    test(`${framework} keeps its rows in a table whose items have ${title} @development`, async ({
      app,
      browserName,
    }) => {
      await open(app, '<div id="root"></div>');
      await start(app, shape);
      // Lit skips a move that a sort has made already, so the source order never hears of it.
      const keepsSourceOrder = framework !== 'Lit';
      for (const seed of seedsFor(browserName)) {
        const { where, actual, expected } = await app.run(editAndCompare, { seed, shape, keepsSourceOrder });
        expect(actual, where).toEqual(expected);
      }
    });
  }
}
