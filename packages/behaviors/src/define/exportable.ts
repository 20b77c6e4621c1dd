import 'hasa';
import { provide } from '../provide.js';
import { Exportable } from '../table-tools/export/exportable.js';

export type { Exportable };

provide('exportable', Exportable);
