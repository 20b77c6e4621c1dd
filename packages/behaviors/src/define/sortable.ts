import '../table/types.js';
import 'hasa';
import { provide } from '../provide.js';
import { Sortable } from '../table/sort/sortable.js';

export type { Sortable };

provide('sortable', Sortable);
