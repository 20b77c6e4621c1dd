import 'hasa';
import { Combobox } from '../popup/combobox/combobox.js';
import { provide } from '../provide.js';

export type { Combobox };

provide('combobox', Combobox);
