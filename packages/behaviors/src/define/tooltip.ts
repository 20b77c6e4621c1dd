import 'hasa';
import { Tooltip } from '../popup/tooltip/tooltip.js';
import { provide } from '../provide.js';

export type { Tooltip };

provide('tooltip', Tooltip);
