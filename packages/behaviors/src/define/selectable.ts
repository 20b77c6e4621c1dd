import 'hasa';
import { Selectable } from '../list/selectable/selectable.js';
import { provide } from '../provide.js';

export type { Selectable };

provide('selectable', Selectable);
