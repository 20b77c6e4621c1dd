import List from 'list.js';
import { COLUMNS, measurer } from './workloads.ts';

export const measure = measurer({
  filterable(table) {
    // By default it shows no more than 10,000 rows.
    const list = new List(table.parentElement!, { valueNames: COLUMNS, page: table.rows.length });
    return (query) => list.search(query);
  },
});
