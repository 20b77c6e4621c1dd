import 'hasa';
import { Dismissible } from '../everyday/dismissible/dismissible.js';
import { provide } from '../provide.js';

export type { Dismissible };

provide('dismissible', Dismissible);
