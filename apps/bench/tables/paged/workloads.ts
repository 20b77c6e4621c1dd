import { build, loadCities, paint } from '../workloads.ts';

/** A table library with its sorting, searching and paging on, at 25 rows a page. It resolves when the first page is there. */
export type SetUp = (table: HTMLTableElement) => unknown;

declare global {
  /** In a contender's page: a real click, which a library may treat otherwise than one from a script. */
  function userClick(x: number, y: number): Promise<void>;
  /** In a contender's page: moves the mouse. */
  function userPoint(x: number, y: number): Promise<void>;
  /** In a contender's page: a real key. */
  function userPress(key: string): Promise<void>;
}

const POPULATION = 2;
const QUERY = 'burg';

/** How long the mouse is over a header before the click, in the workloads that say `pointed`. Otherwise it is no time. */
const POINTING_MS = 200;

/** Makes the `measure` of a contender. A workload reads `set-up: 10000`. Each time runs to the paint that shows the result. */
export function pagedMeasurer(setUp: SetUp, css = ''): (workload: string) => Promise<number> {
  return async (workload) => {
    const [action, size] = workload.split(': ') as [string, string];
    const cities = await loadCities(Number(size));
    document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
    // The library starts before the first paint, as it does from a script at the end of a page.
    const table = build(cities);
    const start = performance.now();
    await setUp(table);
    await paint();
    const time = performance.now() - start;
    if (shownRows().length !== 25) throw new Error('The table does not show one page.');
    if (action === 'set-up') return time;

    await rest();
    const times = action.includes('sort')
      ? await sort(cities, action.includes('pointed') ? POINTING_MS : 0)
      : await search();
    return action.startsWith('first')
      ? times[0]!
      : times.slice(1).reduce((sum, each) => sum + each) / (times.length - 1);
  };
}

/** By population, then by name, then by population again, and then descending. */
async function sort(cities: string[][], pointingMs: number): Promise<number[]> {
  const times: number[] = [];
  for (const column of [POPULATION, 0, POPULATION, POPULATION]) {
    const point = pointIn(`thead th:nth-child(${column + 1})`);
    if (pointingMs) {
      await userPoint(...point);
      await new Promise((resolve) => setTimeout(resolve, pointingMs));
    }
    times.push(await timeOf('click', () => userClick(...point)));
  }
  const largest = cities.reduce((most, city) => Math.max(most, Number(city[POPULATION])), 0);
  if (Number(shownRows()[0]!.cells[POPULATION]!.textContent) !== largest)
    throw new Error('The table is not sorted.');
  return times;
}

async function search(): Promise<number[]> {
  await userClick(...pointIn('input[type=search]'));
  await rest();
  const times: number[] = [];
  for (const key of QUERY) times.push(await timeOf('keydown', () => userPress(key)));
  const texts = shownRows().map((row) =>
    row.textContent.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase(),
  );
  if (!texts.length || !texts.every((text) => text.includes(QUERY)))
    throw new Error('The table is not filtered.');
  return times;
}

/** From an event to the first paint after the rows have changed. */
async function timeOf(type: string, act: () => Promise<void>): Promise<number> {
  let start = 0;
  addEventListener(type, () => (start = performance.now()), { capture: true, once: true });
  const changed = new Promise<void>((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    observer.observe(document.querySelector('tbody')!, {
      subtree: true,
      childList: true,
      attributeFilter: ['hidden'],
      characterData: true,
    });
  });
  const timed = changed.then(paint).then(() => performance.now() - start);
  await act();
  const time = await timed;
  await rest();
  return time;
}

/** Waits until the page has been idle for a moment, as a user reads before the next action. */
async function rest(): Promise<void> {
  for (let idle = 0; idle < 5;) {
    const start = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 10));
    idle = performance.now() - start < 14 ? idle + 1 : 0;
  }
}

function pointIn(selector: string): [number, number] {
  const { x, y, width, height } = document.querySelector(selector)!.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

function shownRows(): HTMLTableRowElement[] {
  return [...document.querySelectorAll<HTMLTableRowElement>('tbody > tr:not([hidden])')];
}
