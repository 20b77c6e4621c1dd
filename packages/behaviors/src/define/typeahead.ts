import './selectable.js';
import { Typeahead } from '../list/keys/typeahead.js';
import { provide } from '../provide.js';

export type { Typeahead };

provide('typeahead', Typeahead);
