import 'hasa';
import { Disableable } from '../control/disableable/disableable.js';
import { provide } from '../provide.js';

export type { Disableable };

provide('disableable', Disableable);
