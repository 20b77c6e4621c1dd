import { ELEMENT_NODE, getRootNode, nodeType, shadowHost } from '../../runtime/base/dom.js';

/**
 * The innermost element on an event's way to its listener that passes a test.
 * What other elements keep in their shadow roots is theirs, and never matches.
 */
export function findDelegate(
  event: Event,
  host: Element,
  test: (element: Element) => boolean,
): Element | undefined {
  const whole = event.composedPath() as Element[];
  const path = whole.slice(0, whole.indexOf(event.currentTarget as Element));
  const visible = path.filter((node) => {
    if (nodeType.call(node) !== ELEMENT_NODE) return false;
    const root = getRootNode.call(node);
    const owner = shadowHost(root);
    return owner === host || root === getRootNode.call(host) || !path.includes(owner!);
  });
  return (event.bubbles ? visible : visible.slice(0, 1)).find(test);
}
