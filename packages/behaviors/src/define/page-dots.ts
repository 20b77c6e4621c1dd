import './arrow-keys.js';
import './list-wrapper.js';
import { PageDots } from '../list/wrappers/page-dots.js';
import { provide } from '../provide.js';

export type { PageDots };

provide('page-dots', PageDots);
