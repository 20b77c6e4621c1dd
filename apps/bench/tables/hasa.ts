import { behaviorsOf, registry } from 'hasa';
import { Filterable, Sortable } from 'hasa/behaviors';
import { measurer } from './workloads.ts';

// Defining is part of the set-up, as it makes the runtime look through the page.
export const measure = measurer({
  sortable(table) {
    table.rows[0]!.setAttribute('has', 'sortable');
    registry.define('sortable', Sortable);
    return (header) => header.click();
  },
  filterable(table) {
    table.setAttribute('has', 'filterable');
    registry.define('filterable', Filterable);
    return (query) => behaviorsOf(table).filterable!.filter(query);
  },
});
