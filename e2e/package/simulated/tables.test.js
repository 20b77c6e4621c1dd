import 'hasa/global';
import 'hasa/define/filterable';
import 'hasa/define/sortable';
import { $, $$, render, settle } from './support.js';

const ROWS = '<tr><td>Lima</td><td>7,737,002</td></tr><tr><td>Oslo</td><td>580,000</td></tr>';
const HEADERS = '<th>City</th><th>People</th>';
const SHAPES = {
  'a header row': (names) =>
    `<table><thead><tr has="${names}">${HEADERS}</tr></thead><tbody>${ROWS}</tbody></table>`,
  'a table with no thead': (names) => `<table has="${names}"><tr>${HEADERS}</tr>${ROWS}</table>`,
};

const cities = () =>
  $$('td:first-child')
    .filter((cell) => !cell.closest('[hidden]'))
    .map((cell) => cell.textContent);

for (const [shape, markup] of Object.entries(SHAPES)) {
  test(`sortable sorts, follows a new row and leaves, on ${shape}`, async () => {
    const host = await render(markup('sortable'));
    $$('th button')[1].click();
    await settle();
    expect(cities()).toEqual(['Oslo', 'Lima']);
    expect($$('th')[1].getAttribute('aria-sort')).toBe('ascending');

    const row = $('td').parentElement.cloneNode(true);
    [row.children[0].textContent, row.children[1].textContent] = ['Rome', '2,318,895'];
    $('tbody').append(row);
    await settle();
    expect(cities()).toEqual(['Oslo', 'Rome', 'Lima']);

    host.removeAttribute('has');
    await settle();
    expect([cities(), $$('button').length]).toEqual([['Lima', 'Oslo', 'Rome'], 0]);
  });
}

test('filterable hides the rows that do not match', async () => {
  await render(SHAPES['a header row']('sortable filterable'));
  $('input').value = 'osl';
  $('input').dispatchEvent(new Event('input', { bubbles: true }));
  await settle();
  expect(cities()).toEqual(['Oslo']);
});

test("the page's own class takes the name", async () => {
  const host = await render(SHAPES['a header row']('sortable'));
  class Sorter {}
  customElements.mixin('sortable', Sorter);
  expect(host.behaviors.sortable).toBeInstanceOf(Sorter);
  expect($$('button').length).toBe(0);
});
