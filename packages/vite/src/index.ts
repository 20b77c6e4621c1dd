export type { HasaOptions } from './options.js';
export { hasa as default, hasa } from './plugin.js';
