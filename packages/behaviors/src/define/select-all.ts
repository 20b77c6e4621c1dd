import 'hasa';
import { provide } from '../provide.js';
import { SelectAll } from '../table-tools/select-all/select-all.js';

export type { SelectAll };

provide('select-all', SelectAll);
