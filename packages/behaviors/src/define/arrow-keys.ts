import './selectable.js';
import { ArrowKeys } from '../list/keys/arrow-keys.js';
import { provide } from '../provide.js';

export type { ArrowKeys };

provide('arrow-keys', ArrowKeys);
