import { provide } from '../provide.js';
import { Filterable } from '../table/filter/filterable.js';

// A declaration file keeps exports and drops imports, so this is what brings the name's types.
export type { Filterable };

provide('filterable', Filterable);
