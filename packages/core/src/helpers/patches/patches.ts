import { engine } from '../../runtime/api/engine.js';
import { lifecycle } from '../../runtime/api/lifecycle.js';
import { Patcher } from './patcher.js';
import type { Patches, PatchesOptions } from './types.js';

/**
 * Does a behavior's writing on the page: attributes, classes, inline styles, ARIA relations and generated elements.
 * What a morph takes away is back before the next paint, and all is undone when the name leaves `has`.
 *
 * @example
 * readonly #patches = patches(this);
 * connectedCallback(link: HTMLAnchorElement): void {
 *   if (link.href === location.href) this.#patches.set(link, 'aria-current', 'page');
 * }
 */
export function patches(behavior: object, options?: PatchesOptions): Patches {
  return patcherFor(behavior, options);
}

/** The same, with the members that only Hasa's own helpers use. */
export function patcherFor(behavior: object, options?: PatchesOptions): Patcher {
  // The first copy of Hasa on a page lends its class to the others, which would take its patches for a dead copy's.
  const Shared = ((engine.state as { Patcher?: typeof Patcher }).Patcher ??= Patcher);
  const patcher = new Shared(lifecycle(behavior), options);
  lifecycle(behavior, patcher);
  return patcher;
}
