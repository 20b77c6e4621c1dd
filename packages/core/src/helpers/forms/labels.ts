import { getAttribute, getRootNode, matches, read } from '../../runtime/dom.js';
import { writeAttribute } from '../shared/write-attribute.js';

const ID_PREFIX = 'hasa-label-';
const INTERACTIVE = 'a[href], button, input, select, textarea, details';

let ids = 0;

/** The labels that name a host's id, or whose first control is its stand-in or is in it. */
export function labelsOf(host: Element, control: Element | undefined): HTMLLabelElement[] {
  const id = read(host, 'id');
  const root = getRootNode.call(host) as ParentNode;
  const named = id ? root.querySelectorAll<HTMLLabelElement>(`label[for="${CSS.escape(id)}"]`) : [];
  const around = Element.prototype.closest.call(host, 'label:not([for])') as HTMLLabelElement | null;
  const isOwn = around && (around.control === control || Node.prototype.contains.call(host, around.control));
  return [...named, ...(isOwn ? [around] : [])];
}

/** Whether a click was on one of the labels, and not on the host or on something else that takes clicks. */
export function isLabelClick(click: Event, host: Element, labels: readonly Element[]): boolean {
  const path = click.composedPath() as Element[];
  const index = path.findIndex((node) => labels.includes(node));
  const isTaken = (node: Element): boolean =>
    node === host || ('localName' in node && matches.call(node, INTERACTIVE));
  return index >= 0 && !click.defaultPrevented && !path.slice(0, index).some(isTaken);
}

/** Makes labels the accessible name of an element that has none from its author. Gives the function that undoes it. */
export function nameAfter(target: Element, labels: readonly HTMLLabelElement[]): (() => void) | undefined {
  const isNamed = ['aria-label', 'aria-labelledby'].some((name) => getAttribute.call(target, name));
  if (isNamed || !labels.length) return undefined;
  const root = getRootNode.call(target) as Document | ShadowRoot;
  // An id does not reach out of a shadow root.
  const byId = root === labels[0]!.getRootNode();
  const unnamed = byId ? labels.filter((label) => !label.id) : [];
  for (const label of unnamed) {
    while (root.getElementById(ID_PREFIX + ++ids));
    label.id = ID_PREFIX + ids;
  }
  const text = byId ? labels.map((label) => label.id).join(' ') : '';
  if (byId) writeAttribute(target, 'aria-labelledby', text);
  else target.ariaLabelledByElements = labels;

  return () => {
    if (getAttribute.call(target, 'aria-labelledby') === text)
      writeAttribute(target, 'aria-labelledby', null);
    for (const label of unnamed) label.removeAttribute('id');
  };
}
