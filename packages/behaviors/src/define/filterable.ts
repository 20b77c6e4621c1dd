import '../table/types.js';
import 'hasa';
import { provide } from '../provide.js';
import { Filterable } from '../table/filter/filterable.js';

export type { Filterable };

provide('filterable', Filterable);
