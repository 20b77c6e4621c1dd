import { registry } from 'hasa';
import { Filterable, Pageable, Sortable } from 'hasa/behaviors';
import { pagedMeasurer } from './workloads.ts';

// Defining is part of the set-up, as it makes the runtime look through the page.
export const measure = pagedMeasurer((table) => {
  table.setAttribute('has', 'sortable filterable pageable');
  registry.define('sortable', Sortable);
  registry.define('filterable', Filterable);
  registry.define('pageable', Pageable);
});
