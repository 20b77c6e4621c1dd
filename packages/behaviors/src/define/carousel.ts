import './page-dots.js';
import './slides.js';
import './step-buttons.js';
import './swipe.js';
import { Carousel } from '../list/presets/carousel.js';
import { provide } from '../provide.js';

export type { Carousel };

provide('carousel', Carousel);
