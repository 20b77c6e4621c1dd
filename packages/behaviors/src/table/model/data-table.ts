import { BehaviorError } from 'hasa';
import type { DataTable } from '../types.js';
import type { Block } from './block.js';
import { textOf, tidy } from './cell.js';
import { Grid, type Line, MAX_COLUMNS, spanningCells } from './grid.js';
import { containerOf, HOSTS } from './hosts.js';
import { isGenerated } from './nodes.js';
import { modelOf, type TableModel } from './table-model.js';

const tables = new WeakMap<Element, DataTable>();

/**
 * Gives the columns, the rows and the state of a table or a list, as `sortable`, `filterable` and `pageable` see them.
 * `element` is the table or the list, or anything in it. It needs none of those behaviors.
 *
 * @example
 * const table = dataTable(document.querySelector('table')!);
 * table.setState({ order: 'Total descending', query: 'paid' });
 * console.log(table.matchingRows.length);
 */
export function dataTable(element: Element): DataTable {
  const host = element?.closest?.<HTMLElement>(HOSTS);
  const container = host && containerOf(host);
  if (!container) {
    const problem = 'is no table or list, and is in none, so it cannot be given to dataTable().';
    throw element?.nodeType === 1
      ? new BehaviorError('invalid-host', problem, { element })
      : new BehaviorError('invalid-host', `${String(element as unknown)} ${problem}`);
  }
  if (!tables.has(container)) tables.set(container, publicFace(modelOf(container)));
  return tables.get(container)!;
}

function publicFace(model: TableModel): DataTable {
  model.isPublic = true;
  model.invalidate();
  const current = (): TableModel => {
    model.flush();
    return model;
  };
  return {
    element: model.element,
    get columns() {
      return current().head.grid;
    },
    get rows() {
      return elementsOf(current().view.listed);
    },
    get matchingRows() {
      return elementsOf(current().view.matching);
    },
    get pageRows() {
      return elementsOf(current().view.page);
    },
    get state() {
      return current().state;
    },
    get defaultState() {
      return current().defaultState;
    },
    setState: (state) => model.setState(state ?? {}),
    cellsOf(row) {
      const { head, reader } = current();
      const line = head.lines.get(row) ?? reader.body.locate(row)?.child.row?.cells ?? lineInSection(row);
      return Array.from({ length: head.width || line.length }, (_, index) => line[index]);
    },
    textOf: (cell) => tidy(textOf(cell)),
    watch(listener) {
      const watcher = (): void => listener();
      model.watchers.add(watcher);
      return () => void model.watchers.delete(watcher);
    },
  };
}

const elementLists = new WeakMap<readonly Block[], readonly HTMLElement[]>();

/** Each of the rows that a span joins is a row of data. */
function elementsOf(blocks: readonly Block[]): readonly HTMLElement[] {
  if (!elementLists.has(blocks)) {
    const elements: HTMLElement[] = [];
    for (const { rows, size } of blocks) for (let at = 0; at < size; at++) elements.push(rows[at]!.element);
    elementLists.set(blocks, Object.freeze(elements));
  }
  return elementLists.get(blocks)!;
}

/** For the rows that the model does not hold: those of the footer, and the row of filters. */
function lineInSection(row: Element): Line {
  const rows = isGenerated(row) ? [row] : [...(row.parentElement?.children ?? [row])];
  const grid = new Grid(MAX_COLUMNS, rows.length);
  return rows
    .slice(0, rows.indexOf(row) + 1)
    .map((each) => grid.add(each, spanningCells(each)))
    .at(-1)!;
}
