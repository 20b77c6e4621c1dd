import { expect, test } from '../../support/portable.js';
import { CITIES, open, rows, shownAfter, table } from './tables.js';

test('the state can be read, and set all at once', async ({ app }) => {
  await open(app, table(CITIES, 'sortable-order="City" pageable-size="2"', 'sortable filterable pageable'));
  const found = await app.run(() => {
    const data = dataTable(body.rows[0].cells[0]);
    const names = (list) => list.map((row) => data.textOf(data.cellsOf(row)[0])).join();
    data.setState({
      order: 'country DESC, Nowhere, 2',
      query: 'o',
      filters: { PEOPLE: '>5', nowhere: 'x' },
      page: 2,
      pageSize: -1,
    });
    return [data.state, data.defaultState, names(data.rows), names(data.matchingRows), names(data.pageRows)];
  });
  expect(found).toEqual([
    { order: 'Country descending, People', query: 'o', filters: { People: '>5' }, page: 2, pageSize: 2 },
    { order: 'City', query: '', filters: {}, page: 1, pageSize: 2 },
    'Bern,Tromsø,Oslo,Lyon',
    'Tromsø,Oslo,Lyon',
    'Lyon',
  ]);
});

test('a part of the state waits for its behavior', async ({ app }) => {
  await open(app, table(CITIES, 'pageable-size="1"', ''));
  await app.run(() => dataTable(t).setState({ order: 'City', query: 'o', page: 2 }));
  for (const has of ['pageable', 'pageable filterable'])
    await shownAfter(app, (names) => host.setAttribute('has', names), has);
  expect(await shownAfter(app, () => host.setAttribute('has', 'pageable filterable sortable'))).toBe('Oslo');
});

for (const [how, set] of [
  ['the attribute', () => host.setAttribute('sortable-order', 'City')],
  ['the prop', () => (sortable.props.order = 'City')],
  ['text', () => (sortable.order = 'City')],
  ['earlier keys', () => (sortable.order = earlier)],
]) {
  test(`after a click, the earlier order can be set again by ${how}`, async ({ app }) => {
    await open(app, table(CITIES, 'sortable-order="City"'));
    await app.run(() => (window.earlier = sortable.order));
    expect(await shownAfter(app, () => $$('button')[2].click())).toBe('Tromsø,Bern,Lyon,Oslo');
    expect(await app.run(() => sortable.props.order)).toBe('People');
    expect(await shownAfter(app, set)).toBe('Bern,Lyon,Oslo,Tromsø');
  });
}

test('markup gives a first search and column filters, and a new value wins over the user', async ({
  app,
}) => {
  await open(
    app,
    table(CITIES, 'filterable-query="o"').replace('<th>People', '<th data-filter-query=">100">People'),
  );
  expect(await shownAfter(app)).toBe('Oslo,Lyon');
  expect(await app.run(() => [$('input').value, filterable.filters])).toEqual(['o', { People: '>100' }]);
  expect(await shownAfter(app, () => Object.assign(filterable, { query: 'nor', filters: {} }) && 0)).toBe(
    'Oslo,Tromsø',
  );
  expect(await shownAfter(app, () => host.setAttribute('filterable-query', 'n'))).toBe(
    'Oslo,Bern,Tromsø,Lyon',
  );
  expect(await shownAfter(app, () => (host.cells[2].dataset.filterQuery = '<100'))).toBe('Tromsø');
  await app.run(() => filterable.clear());
  expect(await shownAfter(app, () => host.cells[0].setAttribute('aria-sort', 'descending'))).toBe(
    'Tromsø,Oslo,Lyon,Bern',
  );
});

test('a filter follows its column', async ({ app }) => {
  await open(app, table());
  await app.run(() => filterable.filter('>500', 'People'));
  expect(
    await shownAfter(app, () =>
      [...t.rows].forEach((row) => row.insertCell(0).append(row.cells[1].textContent + '!')),
    ),
  ).toBe('Oslo!,Lyon!');
});

test('columns have names that an order can hold, and cells are found under spans', async ({ app }) => {
  await open(
    app,
    `<table id="t" has="sortable"><thead><tr><th><th>Won<th hidden>Won<th>Town, State
    <tbody><tr><td rowspan="2">a<td colspan="2">b<td>c<tr><td>d<td>e<td>f<tfoot><tr><td colspan="3">g<td>h</table>`,
  );
  const found = await app.run(() => {
    const data = dataTable(t);
    sortable.sort(2);
    sortable.sort(3, 'descending', { add: true });
    const lines = [...t.rows].slice(1).map((row) =>
      data
        .cellsOf(row)
        .map((cell) => cell.textContent)
        .join(''),
    );
    return [data.columns.map(({ name, hidden }) => [name, hidden]), data.state.order, lines];
  });
  expect(found).toEqual([
    [
      ['0', false],
      ['Won', false],
      ['2', true],
      ['Town, State', false],
    ],
    '2, 3 descending',
    ['abbc', 'adef', 'gggh'],
  ]);
});

test('a watcher hears of each change, and may write in the table', async ({ app }) => {
  await open(app, table());
  const log = await app.logOf(async (html) => {
    const data = dataTable(t);
    await settle();
    const stop = data.watch(() => {
      data.matchingRows.forEach((row, at) => (row.cells[2].textContent = at + 1));
      log.push(`${data.matchingRows.length} ${data.columns.filter(({ hidden }) => !hidden).length}`);
    });
    for (const change of [
      () => filterable.filter('o'),
      () => body.insertAdjacentHTML('beforeend', html),
      () => (host.cells[1].hidden = true),
      stop,
      () => filterable.clear(),
    ]) {
      change();
      await settle();
    }
  }, rows('Como|Italy|1'));
  expect(log).toEqual(['3 3', '4 3', '4 2']);
});

test('dataTable refuses what is in no table or list', async ({ app }) => {
  await open(app, '');
  const errors = await app.run(() => [document.body, null].map((each) => thrown(() => dataTable(each))));
  expect(errors).toEqual(Array(2).fill(expect.stringContaining('invalid-host')));
});
