import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from '../support/shared-tab.js';
import { CITIES, expectTable, sortByPeople, takeConnects } from './table.js';

/** Runs on the server and in the page. */
function makeApp({ createElement: h, StrictMode, useEffect, useState }, initial) {
  function Page() {
    const [cities, setCities] = useState(initial);
    const [title, setTitle] = useState('People');
    useEffect(() => {
      Object.assign(window, { setCities, setTitle });
      // Defined after hydration, so that React finds the server's markup untouched.
      void Promise.all([import('hasa/define/sortable'), import('hasa/define/filterable')]);
      hasa.registry.define('a', (window.A ??= logger('a')));
    }, []);
    const header = h('tr', { has: 'sortable filterable' }, h('th', null, 'City'), h('th', null, title));
    const rows = cities.map(([name, people]) =>
      h('tr', { key: name }, h('td', null, name), h('td', null, people)),
    );
    const items = cities.map(([name]) => h('li', { key: name, id: name, has: 'a' }, name));
    return h(
      'main',
      null,
      h('table', null, h('thead', null, header), h('tbody', null, rows)),
      h('ul', null, items),
    );
  }
  return h(StrictMode, null, h(Page));
}

test.beforeEach(async ({ app, page }) => {
  const html = renderToString(makeApp(React, CITIES));
  const head = `<script>window.makeApp = ${makeApp}; console.error = (...parts) => errors.push(parts.join(' '));</script>`;
  await app.open(`<div id="root">${html}</div>`, { head });
  await app.run(async (cities) => {
    const react = await import('react');
    window.reactRoot = react.hydrateRoot($('#root'), makeApp(react, cities));
  }, CITIES);
  await expectTable(page, ['Lima', 'Oslo', 'Cairo']);
});

test('hydration in Strict Mode connects once, with no warning, and unmounting disconnects', async ({
  app,
}) => {
  expect(await takeConnects(app)).toEqual(['a#Lima connected', 'a#Oslo connected', 'a#Cairo connected']);
  await app.run(() => reactRoot.unmount());
  expect(await takeConnects(app)).toEqual([
    'a#Lima disconnected',
    'a#Oslo disconnected',
    'a#Cairo disconnected',
  ]);
  expect(await app.run(() => warnings)).toEqual([]);
});

test('keyed reordering is a move', async ({ app, page }) => {
  await takeConnects(app);
  await app.run((cities) => setCities(cities), CITIES.toReversed());
  await expect(page.locator('li')).toHaveText(['Cairo', 'Oslo', 'Lima']);
  expect(await app.run(() => take())).toEqual(['a#Oslo connectedMove', 'a#Lima connectedMove']);
  await expectTable(page, ['Cairo', 'Oslo', 'Lima']);
});

test('React goes on rendering the rows and headers of a sorted table', async ({ app, page }) => {
  await sortByPeople(page);
  await app.run((cities) => setCities(cities), [['Rome', '2,318,895'], ['Oslo', '99,000,000'], CITIES[2]]);
  await expectTable(page, ['Rome', 'Cairo', 'Oslo']);
  await app.run(() => setTitle('People in all'));
  await page.getByRole('button', { name: 'People in all' }).click();
  await expectTable(page, ['Oslo', 'Cairo', 'Rome']);
});
