import './selectable.js';
import { Autoplay } from '../list/autoplay/autoplay.js';
import { provide } from '../provide.js';

export type { Autoplay };

provide('autoplay', Autoplay);
