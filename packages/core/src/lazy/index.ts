export { defineLazy, type DefineLazyOptions } from './define-lazy.js';
