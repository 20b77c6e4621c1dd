/** A table library, as its documentation sets it up. */
export interface Library {
  /** The style sheet that draws its arrows. The page has it before the clock starts. */
  css?: string;
  /** Gives a function that clicks a header and resolves when the rows are sorted. */
  sortable?(table: HTMLTableElement): Sort | Promise<Sort>;
  filterable?(table: HTMLTableElement): Filter | Promise<Filter>;
}

type Sort = (header: HTMLElement) => unknown;
type Filter = (query: string) => unknown;

export const COLUMNS = ['city', 'country', 'population', 'latitude', 'longitude'];
const POPULATION = 2;

/** Makes the `measure` of a contender. A workload reads `sort, hidden: 10000` or `filter, painted: 10000`. */
export function measurer(library: Library): (workload: string) => Promise<number> {
  return async (workload) => {
    const size = Number(workload.split(': ')[1]);
    const cities = await loadCities(size);
    document.head.append(Object.assign(document.createElement('style'), { textContent: library.css ?? '' }));
    const table = build(cities);
    const painted = workload.includes('painted');
    document.body.hidden = !painted;
    await paint();
    await heapSize();

    // A task lets the mutation observers of a step run, so that they count.
    const finish = painted ? paint : task;
    const start = performance.now();
    const check = await (workload.startsWith('sort') ? sort : filter)(library, table, finish);
    const time = performance.now() - start;
    if (!check(cities)) throw new Error('The table does not show the right rows.');
    return time;
  };
}

type Check = (cities: string[][]) => boolean;

/** Set-up, then by name, by population, and by population descending. */
async function sort(library: Library, table: HTMLTableElement, finish: () => Promise<void>): Promise<Check> {
  const click = await library.sortable!(table);
  await finish();
  for (const column of [0, POPULATION, POPULATION]) {
    await click(table.rows[0]!.cells[column]!);
    await finish();
  }
  return (cities) => {
    const sorted = cities.map((city) => Number(city[POPULATION])).sort((a, b) => b - a);
    return (
      shown(table)
        .map((row) => row.cells[POPULATION]!.textContent)
        .join() === sorted.join()
    );
  };
}

/** Set-up, then a search that is cleared, and one that is typed letter by letter. */
async function filter(
  library: Library,
  table: HTMLTableElement,
  finish: () => Promise<void>,
): Promise<Check> {
  const search = await library.filterable!(table);
  await finish();
  for (const query of ['india', '', 'b', 'bu', 'burg']) {
    await search(query);
    await finish();
  }
  return (cities) => {
    // Libraries that ignore accents find a few more.
    const least = cities.filter((city) => /burg/i.test(city.join())).length;
    const { length } = shown(table);
    return length >= least && length < least * 1.2;
  };
}

/** The largest cities, by country. */
export async function loadCities(count: number): Promise<string[][]> {
  const cities = (await (await fetch('/data.json')).json()) as string[][];
  return cities.slice(0, count).sort((a, b) => a[1]!.localeCompare(b[1]!));
}

export function build(cities: string[][]): HTMLTableElement {
  const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const row = (city: string[]): string =>
    `<tr>${city.map((text, at) => `<td class="${COLUMNS[at]}">${escape(text)}</td>`).join('')}</tr>`;
  document.body.innerHTML = `<div><table><thead><tr>${COLUMNS.map((name) => `<th>${name}</th>`).join('')}</tr></thead>
    <tbody class="list">${cities.map(row).join('\n')}</tbody></table></div>`;
  return document.querySelector('table')!;
}

function shown(table: HTMLTableElement): HTMLTableRowElement[] {
  return [...table.tBodies[0]!.rows].filter((row) => !row.hidden);
}

function task(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve();
    port2.postMessage(0);
  });
}

export async function paint(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await task();
}
