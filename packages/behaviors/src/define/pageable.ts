import '../table/types.js';
import 'hasa';
import { provide } from '../provide.js';
import { Pageable } from '../table/page/pageable.js';

export type { Pageable };

provide('pageable', Pageable);
