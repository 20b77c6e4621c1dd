import 'sortable-tablesort/dist/sortable.js';
import { measurer } from './workloads.ts';

export const measure = measurer({
  sortable(table) {
    table.className = 'sortable asc';
    return (header) =>
      new Promise((resolve) => {
        table.addEventListener('sort-end', resolve, { once: true });
        header.click();
      });
  },
});
