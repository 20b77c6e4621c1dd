import './arrow-keys.js';
import './typeahead.js';
import { Listbox } from '../list/presets/listbox.js';
import { provide } from '../provide.js';

export type { Listbox };

provide('listbox', Listbox);
