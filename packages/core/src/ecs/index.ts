export { query, type Query, type QueryListenerOptions, type QueryRow } from './query.js';
export { system, type System, type SystemOptions } from './system.js';
