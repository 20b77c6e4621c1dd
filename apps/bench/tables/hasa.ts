import 'hasa/define/filterable';
import 'hasa/define/sortable';
import { behaviorsOf } from 'hasa';
import { measurer } from './workloads.ts';

export const measure = measurer({
  sortable(table) {
    table.rows[0]!.setAttribute('has', 'sortable');
    return (header) => header.click();
  },
  filterable(table) {
    table.setAttribute('has', 'filterable');
    return (query) => behaviorsOf(table).filterable!.filter(query);
  },
});
