export { Filterable } from './filter/filterable.js';
export { Pageable } from './page/pageable.js';
export type { SortDirection, SortKey } from './sort/order.js';
export { Sortable, type SortOptions } from './sort/sortable.js';
export { type ColumnParser, defineColumnType } from './values/column-types.js';
export { dataTable } from './model/data-table.js';
export type { DataTable, TableChange, TableColumn, TableState } from './types.js';
