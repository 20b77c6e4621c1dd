import css from 'sortable-tablesort/dist/sortable-base.css?inline';
import 'sortable-tablesort/dist/sortable.js';
import { measurer } from './workloads.ts';

export const measure = measurer({
  css,
  sortable(table) {
    table.className = 'sortable asc';
    return (header) =>
      new Promise((resolve) => {
        table.addEventListener('sort-end', resolve, { once: true });
        header.click();
      });
  },
});
