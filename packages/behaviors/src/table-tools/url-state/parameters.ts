// The format of the address. People bookmark it, so what it means today it must mean for good.

import type { TableState } from '../../table/types.js';

/** Values by name, without the table's prefix. */
export type Parameters = ReadonlyMap<string, string>;

const FILTER = 'filter.';

/** The behavior that gives a parameter its meaning, if it is one of a table's. */
export function behaviorOf(name: string): 'sortable' | 'filterable' | 'pageable' | undefined {
  if (name === 'sort') return 'sortable';
  if (name === 'page' || name === 'size') return 'pageable';
  return name === 'q' || name.startsWith(FILTER) ? 'filterable' : undefined;
}

/** Every part of a state, in the order of the address. */
export function parametersOf({ query, filters, order, page, pageSize }: TableState): Parameters {
  return new Map([
    ['q', query],
    ...Object.entries(filters).map(([column, text]): [string, string] => [FILTER + column, text]),
    ['sort', order],
    ['page', String(page)],
    ['size', pageSize === Infinity ? 'all' : String(pageSize)],
  ]);
}

/** A state with what some parameters change in it. A bad value changes nothing. */
export function withParameters(state: TableState, parameters: Parameters): TableState {
  const filters = [...parameters].flatMap(([name, text]): [string, string][] =>
    name.startsWith(FILTER) ? [[name.slice(FILTER.length), text]] : [],
  );
  const size = parameters.get('size');
  return {
    query: parameters.get('q') ?? state.query,
    filters: { ...state.filters, ...Object.fromEntries(filters) },
    order: parameters.get('sort') ?? state.order,
    page: countIn(parameters.get('page')) ?? state.page,
    pageSize: size === 'all' ? Infinity : (countIn(size) ?? state.pageSize),
  };
}

/** Whether a parameter says no more than its absence does to a server. */
export function isBlank(name: string, value: string): boolean {
  return name === 'page' ? value === '1' : name !== 'sort' && !value;
}

function countIn(text = ''): number | undefined {
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}
