/** What is rendered directly inside an element: its shadow root's nodes, a slot's assigned ones, or its own. */
export function flatChildNodes(element: Element): Node[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}
