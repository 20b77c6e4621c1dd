import { registry } from 'hasa';
import { dataTable, Filterable, Sortable } from 'hasa/behaviors';
import { build, loadCities, paint } from '../../tables/workloads.ts';

const EDITS = 31;

const edits: Record<string, (row: HTMLTableRowElement, count: number) => unknown> = {
  'edit another column': (row, count) => (row.cells[3]!.textContent = `${count}.25`),
  'edit the sorted column': (row, count) => (row.cells[2]!.textContent = String(100_000 + count * 9973)),
  'append a row': (row, count) =>
    row.parentElement!.insertAdjacentHTML(
      'beforeend',
      `<tr><td>Salem<td>India<td>${100_000 + count * 9973}<td>1.00<td>2.00`,
    ),
  'remove a row': (row) => row.remove(),
};

/** The median of some edits, each from the write until the table has answered it, and each followed by a paint. */
export async function measure(workload: string): Promise<number> {
  const table = build(await loadCities(10_000));
  table.setAttribute('has', 'sortable filterable');
  table.setAttribute('sortable-order', 'population');
  table.setAttribute('filterable-query', 'india');
  registry.define('sortable', Sortable);
  registry.define('filterable', Filterable);
  await paint();

  const data = dataTable(table);
  const times: number[] = [];
  for (let count = 0; count < EDITS; count++) {
    const row = data.matchingRows[count * 23] as HTMLTableRowElement;
    const start = performance.now();
    edits[workload]!(row, count);
    // The observers come first, and then whatever they queue.
    for (let turn = 0; turn < 5; turn++) await Promise.resolve();
    times.push(performance.now() - start);
    await paint();
  }
  const populations = [...table.tBodies[0]!.rows].map((row) => Number(row.cells[2]!.textContent));
  if (populations.some((each, at) => each < populations[at - 1]!))
    throw new Error('The rows are out of order.');
  return times.sort((a, b) => a - b)[EDITS >> 1]!;
}
