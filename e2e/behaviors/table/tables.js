// What the table specs share.

export const IMPORTS = [
  'hasa/global',
  'hasa/define/sortable',
  'hasa/define/filterable',
  'hasa/define/pageable',
];

/** Rows of `td`s, from lines such as `Oslo|709`. */
export const rows = (...lines) => lines.map((line) => `<tr>${line.replace(/^|\|/g, '<td>')}</tr>`).join('\n');

export const CITIES = rows('Oslo|Norway|709', 'Bern|Switzerland|134', 'Tromsø|Norway|78', 'Lyon|France|522');

/** A table of three columns, with `has` on its header row. */
export const table = (body = CITIES, attributes = '', has = 'sortable filterable') => `<table id="t">
  <thead><tr id="host" has="${has}" ${attributes}><th>City</th><th>Country</th><th>People</th></tr></thead>
  <tbody id="body">
    ${body}
  </tbody>
</table>`;

/** Opens a page with the behaviors defined. In it, `sortable`, `filterable` and `pageable` are the first instances. */
export async function open(app, body, options) {
  await app.open(body, { imports: IMPORTS, ...options });
  await app.run(async () => {
    window.dataTable = (await import('hasa/behaviors')).dataTable;
    for (const name of ['sortable', 'filterable', 'pageable']) {
      Object.defineProperty(window, name, { get: () => $(`[has~=${name}]`).behaviors[name] });
    }
    window.shown = (selector = '#t > tbody > tr') =>
      $$(selector)
        .filter((row) => row.checkVisibility())
        .map((row) => (row.cells?.[0] ?? row).textContent.trim())
        .join();
  });
}

/** Runs a function in the page, and gives the first cell of each row that then shows. */
export async function shownAfter(app, action = () => {}, argument) {
  await app.run(action, argument);
  return app.run(() => settle().then(() => shown(window.watched)));
}

/**
 * Opens a page with `sortColumn(cells, { lang, type, direction })`, which sorts a table of one column, made of HTML,
 * and gives the index that each cell had.
 */
export async function openColumns(app) {
  await open(app, '');
  await app.run(() => {
    window.sortColumn = (cells, { lang = 'en', type = '', direction = 'ascending' } = {}) => {
      document.body.innerHTML = `<table has="sortable" lang="${lang}"><thead><tr><th data-sort-type="${type}">Value
        <tbody>${cells.map((cell, at) => `<tr id="${at}">${cell.startsWith('<td') ? '' : '<td>'}${cell}`).join('')}</table>`;
      sortable.sort(0, direction);
      return $$('tbody > tr').map(({ id }) => Number(id));
    };
  });
}
