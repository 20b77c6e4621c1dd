import './selectable.js';
import { Slides } from '../list/presets/slides.js';
import { provide } from '../provide.js';

export type { Slides };

provide('slides', Slides);
