export { patches } from './patches.js';
export type { KeepOptions, KeepPosition, Patches, PatchesOptions, PatchValue } from './types.js';
