/** Clicks an element as the browser does for a key, with the modifier keys that were held. */
export function activate(
  element: Element,
  { altKey, ctrlKey, metaKey, shiftKey, view }: KeyboardEvent,
): void {
  if (element.matches(':disabled')) return;
  const init = { bubbles: true, cancelable: true, composed: true, pointerId: -1, view };
  element.dispatchEvent(new PointerEvent('click', { ...init, altKey, ctrlKey, metaKey, shiftKey }));
}
