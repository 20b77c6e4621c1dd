import { provide } from '../provide.js';
import { Sortable } from '../table/sort/sortable.js';

// A declaration file keeps exports and drops imports, so this is what brings the name's types.
export type { Sortable };

provide('sortable', Sortable);
