/** The roots around an element, innermost first. An event may be heard in one and not in those outside it. */
export function rootsOf(element: Element): Node[] {
  const root = element.getRootNode();
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in root
    ? [root, ...rootsOf(root.host as Element)]
    : [root];
}
