import { expect, test } from '../support/shared-tab.js';
import { boot, CITIES, expectTable, sortByPeople, takeConnects } from './table.js';

async function defineTable(cities) {
  const { html, LitElement, repeat } = await import('lit');
  class CityTable extends LitElement {
    static properties = { cities: { attribute: false } };

    constructor() {
      super();
      this.cities = cities;
    }

    render() {
      const row = ([name, people]) =>
        html`<tr>
          <td>${name}</td>
          <td>${people}</td>
        </tr>`;
      return html`<p id="inner" has="a"></p>
        <table>
          <thead>
            <tr has="sortable filterable">
              <th>City</th>
              <th>People</th>
            </tr>
          </thead>
          <tbody>
            ${repeat(this.cities, ([name]) => name, row)}
          </tbody>
        </table>`;
    }
  }
  customElements.define('city-table', CityTable);
}

test('a Lit element is a host, for a behavior that awaits its definition', async ({ app }) => {
  await app.open('<city-table id="host" has="b"></city-table>', { head: boot() });
  await app.run(() => {
    const connected = (element) => log.push(`${element.cities.length} cities when connected`);
    customElements.mixin('b', logger('b', { awaitElementDefined: true }, { connected }));
  });
  await app.run(defineTable, CITIES);
  expect(await takeConnects(app)).toEqual(
    expect.arrayContaining(['b#host connected', '3 cities when connected']),
  );
});

test('a Lit element contains hosts, and goes on rendering a sorted table', async ({ app, page }) => {
  await app.open('<city-table></city-table>', { head: boot() });
  await app.run(defineTable, CITIES);
  await sortByPeople(page);
  await expectTable(page, ['Oslo', 'Lima', 'Cairo']);
  await app.run((cities) => ($('city-table').cities = cities), [CITIES[2], ['Rome', '2,318,895'], CITIES[1]]);
  await expectTable(page, ['Oslo', 'Rome', 'Cairo']);
  await app.run(() => ($('city-table').cities = []));
  await expectTable(page, []);
  await app.run(() => $('city-table').remove());
  expect(await takeConnects(app)).toEqual(['a#inner connected', 'a#inner disconnected']);
});
