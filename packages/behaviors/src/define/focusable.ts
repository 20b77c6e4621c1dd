import 'hasa';
import { Focusable } from '../control/focusable.js';
import { provide } from '../provide.js';

export type { Focusable };

provide('focusable', Focusable);
