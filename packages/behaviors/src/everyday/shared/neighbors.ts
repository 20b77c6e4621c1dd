/** What lies between elements without being content: scripts, and what behaviors add. */
const NOT_CONTENT = 'script, style, link, template, input[type=hidden], [data-hasa-generated=""]';

/** The nearest sibling on one side that is content. */
export function neighborOf(
  element: Element,
  side: 'nextElementSibling' | 'previousElementSibling',
): Element | undefined {
  let sibling = element[side];
  while (sibling?.matches(NOT_CONTENT)) sibling = sibling[side];
  return sibling ?? undefined;
}

/** The element that has an id, in the document or the shadow root of another. */
export function elementById(near: Element, id: string): Element | undefined {
  return (near.getRootNode() as Partial<Document>).getElementById?.(id) ?? undefined;
}
