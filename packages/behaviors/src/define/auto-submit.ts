import 'hasa';
import { AutoSubmit } from '../everyday/auto-submit/auto-submit.js';
import { provide } from '../provide.js';

export type { AutoSubmit };

provide('auto-submit', AutoSubmit);
