import { DataTable } from 'simple-datatables';
import css from 'simple-datatables/dist/style.css?inline';
import { pagedMeasurer } from './workloads.ts';

export const measure = pagedMeasurer(
  (table) =>
    new Promise((resolve) => {
      // It does not tell a column's type by itself.
      const columns = [{ select: [2, 3, 4], type: 'number' }];
      new DataTable(table, { perPage: 25, columns }).on('datatable.init', resolve);
    }),
  css,
);
