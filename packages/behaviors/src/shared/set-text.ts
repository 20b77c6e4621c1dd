/** Changes an element's text only if it differs, so that a live region is not announced twice. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
