import 'hasa';
import { Disclosure } from '../everyday/disclosure/disclosure.js';
import { provide } from '../provide.js';

export type { Disclosure };

provide('disclosure', Disclosure);
