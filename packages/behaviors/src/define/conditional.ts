import 'hasa';
import { Conditional } from '../everyday/conditional/conditional.js';
import { provide } from '../provide.js';

export type { Conditional };

provide('conditional', Conditional);
