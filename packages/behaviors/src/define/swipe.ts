import './selectable.js';
import { Swipe } from '../list/swipe/swipe.js';
import { provide } from '../provide.js';

export type { Swipe };

provide('swipe', Swipe);
