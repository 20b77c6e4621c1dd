import { isNode } from '../../runtime/base/dom.js';

/** Adds a listener, and gives the function that removes it. */
export function listen(
  target: EventTarget,
  type: string,
  listener: (event: Event) => unknown,
  options?: AddEventListenerOptions,
): () => void {
  const methods = methodsFor(target);
  methods.addEventListener.call(target, type, listener, options);
  return () => methods.removeEventListener.call(target, type, listener, options);
}

/** Where to take `addEventListener` from. A form's fields shadow its own, and a simulated window has no other. */
export function methodsFor(target: EventTarget): EventTarget {
  return isNode(target) ? EventTarget.prototype : target;
}
