// What the specs of the table tools share.

const NAMES = 'sortable filterable pageable select-all exportable url-state column-picker'.split(' ');

export const IMPORTS = ['hasa/global', ...NAMES.map((name) => `hasa/define/${name}`)];

const ORDERS = [
  ['Ann', 'Peru', 30],
  ['Bo', 'Chad', 5],
  ['Cy', 'Peru', 120],
  ['Di', 'Fiji', 64],
  ['Ed', 'Peru', 18],
  ['Flo', 'Chad', 250],
  ['Gus', 'Peru', 9],
];

/** A table of seven orders, with a checkbox in each row. */
export const orders = (has, attributes = '') => `<table has="${has}" ${attributes}>
  <thead><tr><th><input type="checkbox" has="select-all" aria-label="Select all"></th>
    <th>Name</th><th>Country</th><th data-column="total">Total</th></tr></thead>
  <tbody>${ORDERS.map(
    ([name, country, total]) =>
      `<tr><td><input type="checkbox" name="id" value="${name}" aria-label="${name}"></td><td>${name}</td><td>${country}</td><td>${total}</td></tr>`,
  ).join('')}</tbody>
</table>`;

/** Opens a page with every table behavior defined. */
export const open = (app, body, options) => app.open(body, { imports: IMPORTS, ...options });

/** The names in the rows that show. */
export const shownNames = (app, table = 'table') =>
  app.run(async (selector) => {
    await settle();
    return $$(`${selector} > tbody > tr`)
      .filter((row) => row.checkVisibility())
      .map((row) => row.cells[1].textContent)
      .join();
  }, table);

export const setState = (app, state) =>
  app.run(async (parts) => {
    (await import('hasa/behaviors')).dataTable($('table')).setState(parts);
    await settle();
  }, state);
