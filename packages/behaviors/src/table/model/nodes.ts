export function isElement(node: Node): node is Element {
  return node.nodeType === 1;
}

/** Whether a behavior made a node, and keeps it in the page. Such a node is no part of a table's model. */
export function isGenerated(node: Node): boolean {
  return isElement(node) && node.hasAttribute('data-hasa-generated');
}

/** Where `patches` keeps the author's values of the attributes that behaviors have written over. */
export const PATCHED = 'data-hasa-patched';

/** The author's value of an attribute, for code that runs outside any behavior and so has no `patches`. */
export function authored(element: Element, name: string): string | null {
  const marker = element.getAttribute(PATCHED);
  try {
    const value = marker ? (JSON.parse(marker) as Record<string, string | null>)[name] : undefined;
    return value === undefined ? element.getAttribute(name) : value;
  } catch {
    return element.getAttribute(name);
  }
}
