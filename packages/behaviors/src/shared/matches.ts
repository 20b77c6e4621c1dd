/** `matches` for anything on an event's path, and for a form, whose fields hide the members they are named after. */
export function matches(node: Node, selector: string): boolean {
  return node.nodeType === Node.ELEMENT_NODE && Element.prototype.matches.call(node, selector);
}
