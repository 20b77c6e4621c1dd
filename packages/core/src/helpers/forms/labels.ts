import { getAttribute, getRootNode, matches, read } from '../../runtime/dom.js';
import { writeAttribute } from '../shared/write-attribute.js';

const ID_PREFIX = 'hasa-label-';
const INTERACTIVE = 'a[href], button, input, select, textarea, details, label';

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

/** The label that a click activates, unless something in that label takes the click first. */
export function clickedLabel(click: Event): HTMLLabelElement | undefined {
  const taker = click
    .composedPath()
    .find((node) => 'localName' in node && matches.call(node as Element, INTERACTIVE));
  return !click.defaultPrevented && (taker as Element | undefined)?.localName === 'label'
    ? (taker as HTMLLabelElement)
    : undefined;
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
