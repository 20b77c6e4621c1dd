import { expect, test } from '../support/shared-tab.js';
import { boot, CITIES, expectTable, sortByPeople, takeConnects } from './table.js';

test.beforeEach(async ({ app }) => {
  await app.open('<div id="root"></div>', { head: boot() });
  await app.run(async (cities) => {
    const { createApp, reactive } = await import('vue');
    window.state = reactive({ cities, names: 'a' });
    const template = `<table><thead><tr has="sortable filterable"><th>City</th><th>People</th></tr></thead>
      <tbody><tr v-for="[name, people] in state.cities" :key="name"><td>{{ name }}</td><td>{{ people }}</td></tr></tbody></table>
      <ul><li v-for="[name] in state.cities" :key="name" :id="name" :has="state.names">{{ name }}</li></ul>`;
    createApp({ template, setup: () => ({ state }) }).mount('#root');
  }, CITIES);
});

test('a bound has attaches and removes, and keyed reordering keeps instances', async ({ app }) => {
  expect(await takeConnects(app)).toHaveLength(3);
  const moves = await app.logOf(() => void state.cities.reverse());
  expect(moves).toEqual(Array(2).fill(expect.stringContaining('connectedMove')));
  const leaving = await app.logOf(() => (state.names = undefined));
  expect(leaving.filter((line) => line.endsWith('removed'))).toHaveLength(3);
  expect(await app.run(() => warnings)).toEqual([]);
});

test('Vue goes on rendering the rows of a sorted table', async ({ app, page }) => {
  await sortByPeople(page);
  await app.run(() => {
    state.cities.splice(0, 1, ['Rome', '2,318,895']);
    state.cities[1][1] = '99,000,000';
  });
  await expectTable(page, ['Rome', 'Cairo', 'Oslo']);
});
