import { expect, test } from '../../support/portable.js';
import { open, rows, shownAfter, table } from './tables.js';

test('sort() takes an index, a header text or a data-column, and reset() undoes it', async ({ app }) => {
  await open(app, table().replace('<th>People', '<th data-column="size">People'));
  expect(await shownAfter(app, () => sortable.sort(0))).toBe('Bern,Lyon,Oslo,Tromsø');
  expect(await shownAfter(app, () => sortable.sort('country', 'descending'))).toBe('Bern,Oslo,Tromsø,Lyon');
  expect(await shownAfter(app, () => sortable.sort('size', 'ascending', { add: true }))).toBe(
    'Bern,Tromsø,Oslo,Lyon',
  );
  expect(await app.run(() => sortable.order.map(({ name }) => name))).toEqual(['Country', 'size']);
  expect(await shownAfter(app, () => sortable.reset())).toBe('Oslo,Bern,Tromsø,Lyon');
  expect(await app.run(() => sortable.order)).toEqual([]);
});

test('a bad column or direction throws, and the order stays', async ({ app }) => {
  await open(app, table(undefined, 'sortable-order="City"'));
  expect(await app.run(() => thrown(() => sortable.sort('Town')))).toMatch(
    /unknown-column.*"Town".*"City", "Country"/,
  );
  expect(await app.run(() => thrown(() => sortable.sort(0, 'up')))).toContain('invalid-direction');
  expect(await shownAfter(app)).toBe('Bern,Lyon,Oslo,Tromsø');
});

test('the order can be set in markup, and follows the attribute', async ({ app }) => {
  await open(app, table(undefined, 'sortable-order="Country desc, People"'));
  expect(await shownAfter(app)).toBe('Bern,Tromsø,Oslo,Lyon');
  expect(await shownAfter(app, () => host.setAttribute('sortable-order', '2 descending'))).toBe(
    'Oslo,Lyon,Bern,Tromsø',
  );
  expect(await shownAfter(app, () => host.removeAttribute('sortable-order'))).toBe('Oslo,Bern,Tromsø,Lyon');
  await app.run(() => host.setAttribute('sortable-order', 'Town'));
  expect(await app.takeErrors()).toMatchObject([{ code: 'unknown-column' }]);
});

test('aria-sort in markup sets the first order', async ({ app }) => {
  await open(app, table().replace('<th>City', '<th aria-sort="descending">City'));
  expect(await shownAfter(app)).toBe('Tromsø,Oslo,Lyon,Bern');
  await app.run(() => sortable.sort(2));
  expect(await app.run(() => $$('[aria-sort]').map(({ textContent }) => textContent))).toEqual(['People']);
});

test('a manual table shows the order and never moves a row', async ({ app }) => {
  await open(app, table(undefined, 'sortable-manual sortable-order="City"'));
  expect(await shownAfter(app, () => sortable.sort(2))).toBe('Oslo,Bern,Tromsø,Lyon');
  expect(await app.run(() => $('[aria-sort]').textContent)).toBe('People');
});

test('one event comes before the rows move, and one after', async ({ app }) => {
  await open(app, table());
  const log = await app.logOf(() => {
    for (const type of ['sortable:sort', 'sortable:change']) {
      t.addEventListener(type, ({ detail }) => log.push(`${type} ${detail.order[0].name} ${shown()}`));
    }
    sortable.sort(0);
  });
  expect(log).toEqual([
    'sortable:sort City Oslo,Bern,Tromsø,Lyon',
    'sortable:change City Bern,Lyon,Oslo,Tromsø',
  ]);
});

test('every label can be translated, also later', async ({ app }) => {
  await open(
    app,
    table(undefined, 'sortable-sorted-label="Sortiert nach {order}" sortable-ascending-label="{column} ↑"'),
  );
  const labels = await app.run(async () => {
    host.setAttribute('sortable-button-label', 'Nach {column} sortieren');
    await settle();
    const button = $('button').ariaLabel;
    sortable.sort(0);
    return [button, $('hasa-status').textContent];
  });
  expect(labels).toEqual(['Nach City sortieren', 'Sortiert nach City ↑']);
});

test('a table that is not in the page yet takes an order for when it is', async ({ app }) => {
  await open(app, table());
  const order = await shownAfter(app, async () => {
    const element = t;
    element.remove();
    await settle();
    element.rows[0].behaviors.sortable.sort('City');
    document.body.append(element);
  });
  expect(order).toBe('Bern,Lyon,Oslo,Tromsø');
});

test('a sort moves as few rows as it can', async ({ app }) => {
  await open(app, table(rows('9', '1', '2', '3', '0', '4', '5')));
  const moved = await app.run(() => {
    const observer = new MutationObserver(() => {});
    observer.observe(body, { childList: true });
    sortable.sort(0);
    return observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes].map((row) => row.textContent));
  });
  expect(moved.sort()).toEqual(['0', '9']);
});

test('each cell is read once, however often it is sorted by', async ({ app }) => {
  await open(app, table());
  const reads = await app.run(() => {
    let count = 0;
    for (const cell of $$('td')) {
      const text = cell.textContent;
      Object.defineProperty(cell, 'textContent', { get: () => ++count && text });
    }
    for (const column of [2, 0, 2, 0])
      for (const way of ['ascending', 'descending']) sortable.sort(column, way);
    return count;
  });
  expect(reads).toBe(8);
});

test('a value that script gave a field counts at the next sort', async ({ app }) => {
  await open(app, table(rows('a|<input value="1">', 'b|<input value="2">'), 'sortable-order="1"'));
  const order = await shownAfter(app, () => {
    $('td input').value = '3';
    sortable.sort(1);
  });
  expect(order).toBe('b,a');
});
