/** What changes by itself in a message that is still the same one. */
const CHANGING = 'time, relative-time, script, style, [data-hasa-generated]';

/** The text by which one message is told from the next. */
export function messageText(element: Element): string {
  return textIn(element).replace(/\s+/g, '');
}

function textIn(parent: Node): string {
  let text = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
    else if (node.nodeType === Node.ELEMENT_NODE && !(node as Element).matches(CHANGING))
      text += textIn(node);
  }
  return text;
}
