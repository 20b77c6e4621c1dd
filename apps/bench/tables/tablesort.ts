import Tablesort from 'tablesort';
import css from 'tablesort/tablesort.css?inline';
import { measurer } from './workloads.ts';

// Its plug-ins look for a global.
Object.assign(globalThis, { Tablesort });
await import('tablesort/src/sorts/tablesort.number.js');

export const measure = measurer({
  css,
  sortable(table) {
    new Tablesort(table);
    return (header) => header.click();
  },
});
