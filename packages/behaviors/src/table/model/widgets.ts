// The elements that the features add to a page. Those beside a table have tag names of their own, so that no morph
// takes them for the server's elements.

const BESIDE = 'hasa-status,hasa-filter';

/** Those of a living feature. Any other came with a copy of the page's HTML. */
const made = new WeakSet<Node>();

/** The control that has focus, or had it until the page removed it. */
let focused: HTMLElement | undefined;

export function make<Made extends HTMLElement>(
  near: Element,
  tag: string,
  attributes: Record<string, string> = {},
): Made {
  const element = near.ownerDocument.createElement(tag) as Made;
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  made.add(element);
  element.addEventListener('focus', () => (focused = element));
  // Some browsers also send this just before a removal.
  element.addEventListener('blur', () =>
    queueMicrotask(() => {
      if (focused === element && element.isConnected && !element.matches(':focus')) focused = undefined;
    }),
  );
  return element;
}

/** Gives focus back to a control that lost it by being removed, now that `widget` is in the page again. */
export function refocus(widget: Element): void {
  const { activeElement, body } = widget.ownerDocument;
  if (focused && widget.contains(focused) && activeElement === body) focused.focus({ preventScroll: true });
}

/** The generated control that has focus, or had it until the page removed it. */
export function focusedControl(): HTMLElement | undefined {
  return focused;
}

/** Removes a widget for good. */
export function discard(widget: Element | undefined): void {
  if (focused && widget?.contains(focused)) focused = undefined;
  widget?.remove();
}

/** Removes and gives those of the elements that came with a copy of the page's HTML. */
export function takeCopies<Copy extends Element>(elements: Iterable<Copy>): Copy[] {
  const copies = [...elements].filter((element) => !made.has(element));
  for (const copy of copies) copy.remove();
  return copies;
}

/** Keeps a widget just before a table. Gives any copy of it that stood there. */
export function keepBefore(table: Element, widget: Element): Element | undefined {
  const beside: Element[] = [];
  for (let at = table.previousElementSibling; at?.matches(BESIDE); at = at.previousElementSibling)
    beside.push(at);
  if (!beside.includes(widget)) {
    table.before(widget);
    refocus(widget);
  }
  return takeCopies(beside.filter(({ localName }) => localName === widget.localName))[0];
}

/** Writes an attribute, or with `null` removes it, unless it is so already. */
export function write(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Changes the text of a live region only if it differs, so that it is not announced twice. */
export function say(region: Element, text: string): void {
  if (region.textContent !== text) region.textContent = text;
}

/** Fills the `{name}` places of a label. */
export function fill(label: string, values: Record<string, string>): string {
  return label.replace(/\{([a-z]+)\}/g, (place, name: string) => values[name] ?? place);
}
