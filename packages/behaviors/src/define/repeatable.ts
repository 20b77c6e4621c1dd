import 'hasa';
import { Repeatable } from '../everyday/repeatable/repeatable.js';
import { provide } from '../provide.js';

export type { Repeatable };

provide('repeatable', Repeatable);
