import { shadowRoot } from '../base/dom.js';

/** Closed shadow roots by host. Most pages have none, and are spared the look-ups. */
let closedRoots: WeakMap<Node, ShadowRoot> | undefined;

/** An element's shadow root, if it is open or was seen to be attached. */
export function shadowOf(element: Element): ShadowRoot | undefined {
  return shadowRoot.call(element) ?? closedRoots?.get(element);
}

export function rememberShadow(root: ShadowRoot): void {
  if (root.mode === 'closed') (closedRoots ??= new WeakMap()).set(root.host, root);
}
