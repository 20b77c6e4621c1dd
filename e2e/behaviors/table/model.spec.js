// Whatever a page does to a table, the table ends up as a fresh one with the same rows and the same state would.

import { expect, test } from '../../support/portable.js';
import { open } from './tables.js';

/** Runs in the page. It edits a live table and a plain twin alike, and gives the first difference from a fresh table. */
async function editAndCompare({ seed, shape }) {
  let state = seed * 7919;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (items) => items[below(items.length)];
  let count = 0;
  const word = () => pick(['ash', 'Elm', 'fir', 'oak', 'yew', 'Éclair', '', 'Total']);
  const figure = () =>
    pick([below(9), below(900), `${below(9)},${below(9)}`, '1.500', 'n/a', `<b>${below(9)}</b>`]);
  const tr = (cells, attributes = '') => `<tr data-id="${++count}" ${attributes}>${cells}</tr>`;
  const plain = () => tr(`<td>${word()}</td><td>${figure()}</td>`);
  const detail = () => tr(`<td colspan="2">${word()} ${word()}!</td>`, 'data-detail');
  const special = () =>
    pick([
      () => tr(`<th colspan="2">${word()} group</th>`),
      () => tr(`<td>${word()}</td><td>1</td>`, 'data-pinned'),
      () => tr(`<td>${word()}</td><td rowspan="${pick([2, 3, 0])}">${figure()}</td>`),
      () => tr(''),
    ])();
  const anyRow = () => (shape !== 'plain' && !below(4) ? special() : plain());
  const section = (length) =>
    `<tbody data-id="${++count}">${Array.from({ length }, anyRow).join(pick(['', '\n']))}</tbody>`;
  const wrapper = () => `<tbody data-id="${++count}">${plain()}${below(2) ? detail() : ''}</tbody>`;

  const bodies =
    shape === 'a tbody each' ? Array.from({ length: 8 }, wrapper) : [section(pick([9, 60])), section(3)];
  const split = shape === 'split spans' ? 'sortable-split-spans' : '';
  const twin = document.createElement('div');
  twin.innerHTML = `<table ${split} pageable-size="4"><thead><tr><th>Name</th><th>Size</th></tr></thead>${bodies.join('')}</table>`;
  const show = async () => {
    const box = document.body.appendChild(twin.cloneNode(true));
    box.querySelector('table').setAttribute('has', 'sortable filterable pageable');
    await settle();
    return box;
  };
  const picture = (box) =>
    [...box.querySelectorAll('tbody tr, [role=status]:not(hasa-status)')]
      .map(
        (each) =>
          `${each.dataset.id}:${each.getAttribute('hidden')}:${each.textContent}:${[...(each.cells ?? [])].map(({ rowSpan }) => rowSpan)}`,
      )
      .join('\n');
  const live = await show();
  const table = dataTable(live.querySelector('table'));

  const idOf = (selector) => pick([...twin.querySelectorAll(selector)])?.dataset.id;
  const DATA = 'tbody tr:not([data-detail])';
  /** Each gives a function that makes the same edit in either table. */
  const edits = [
    (id = idOf(DATA), html = anyRow()) =>
      (at) =>
        at(id)?.insertAdjacentHTML('beforebegin', html),
    (id = idOf('tbody'), html = plain()) =>
      (at) =>
        at(id).insertAdjacentHTML('beforeend', html),
    (id = idOf(DATA), html = detail()) =>
      (at) =>
        at(id)?.insertAdjacentHTML('afterend', html),
    (id = idOf(DATA), html = plain()) =>
      (at) =>
        at(id) && (at(id).outerHTML = html),
    (id = idOf(DATA), other = idOf(DATA)) =>
      (at) =>
        id !== other && at(other).before(at(id)),
    (id = idOf('tbody tr')) =>
      (at) =>
        at(id)?.remove(),
    (id = idOf(DATA)) =>
      (at) =>
        at(id)?.toggleAttribute('data-pinned'),
    (id = idOf('tbody tr'), isHidden = !below(2)) =>
      (at) =>
        at(id) && (at(id).hidden = isHidden),
    (id = idOf(DATA), html = wrapper()) =>
      (at) =>
        at(id)?.parentNode.insertAdjacentHTML('beforebegin', html),
    ...[0, 1, 1].map((index) => (id = idOf(DATA), html = index ? figure() : word()) => (at) => {
      const cell = at(id)?.querySelectorAll('td:not([data-hasa-generated])')[index];
      if (cell) cell.innerHTML = html;
    }),
  ];
  const changes = [
    () => ({ order: pick(['', 'Name', 'Size', 'Size desc', 'Name desc, Size']) }),
    () => ({ query: pick(['', '', 'e', 'oak', 'group']) }),
    () => ({ filters: pick([{}, {}, { Size: '>3' }, { Name: 'a' }]) }),
    () => ({ page: 1 + below(3) }),
  ];

  table.setState({ order: 'Size' });
  for (let step = 0; step < 40; step++) {
    if (!below(3)) table.setState(pick(changes)());
    for (let left = 1 + below(3); left > 0; left--) {
      const edit = pick(edits)();
      for (const box of [twin, live]) edit((id) => box.querySelector(`[data-id="${id}"]`));
    }
    await settle();
    const fresh = await show();
    dataTable(fresh.querySelector('table')).setState(table.state);
    const [actual, expected] = [live, fresh].map(picture);
    fresh.remove();
    if (actual !== expected)
      return { where: `seed ${seed}, step ${step}, ${JSON.stringify(table.state)}`, actual, expected };
  }
  live.querySelector('table').removeAttribute('has');
  await settle();
  live.remove();
  const [actual, expected] = [live, twin].map((box) =>
    box.innerHTML.replaceAll('\n', '').replaceAll('<tr', '\n<tr'),
  );
  return { where: `seed ${seed}, with the names removed`, actual, expected };
}

for (const shape of ['plain', 'mixed', 'split spans', 'a tbody each']) {
  test(`a table of ${shape} rows equals a fresh one after any edits`, async ({ app }) => {
    await open(app, '');
    for (let seed = 1; seed <= Number(process.env.SEEDS ?? 2); seed++) {
      const { where, actual, expected } = await app.run(editAndCompare, { seed, shape });
      expect(actual, where).toBe(expected);
    }
  });
}

test('an edit or a new row reads and writes only that row', async ({ app }) => {
  const lines = Array.from(
    { length: 300 },
    (_, at) => `<tr><td>town ${at}<td>land<td>${(at * 7) % 300}`,
  ).join('');
  await open(
    app,
    `<table id="t" has="sortable filterable" sortable-order="2" filterable-query="1"><thead><tr><th>A<th>B<th>C<tbody id="body">${lines}</table>`,
  );
  const touched = await app.run(async () => {
    const rows = new Set();
    const native = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
    const spy = {
      ...native,
      get() {
        return rows.add(this.parentNode) && native.get.call(this);
      },
    };
    for (const cell of $$('td')) Object.defineProperty(cell, 'textContent', spy);
    const observer = new MutationObserver((records) => {
      for (const { target, addedNodes } of records)
        rows.add(target === body ? addedNodes[0] : target.closest('tr'));
    });
    observer.observe(body, { subtree: true, childList: true, attributes: true });
    const counts = [];
    for (const edit of [
      () => (body.rows[100].cells[2].textContent = '1.5'),
      () => body.rows[50].insertAdjacentHTML('beforebegin', '<tr><td>new<td>land<td>8'),
    ]) {
      rows.clear();
      edit();
      await settle();
      rows.delete(undefined);
      counts.push(rows.size);
    }
    return counts;
  });
  expect(touched).toEqual([1, 1]);
});
