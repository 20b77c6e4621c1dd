// A morph that removes a generated control, or strips a `tabindex`, takes the focus with it.

import { getRootNode, isConnected, ownerDocument, parentOf, readDocument } from '../../runtime/base/dom.js';
import { listen } from '../events/listen.js';

const roots = new WeakSet<Node>();
/** The element that has the focus, or had it until the page's latest changes. */
let focused: Element | undefined;
let wasRepaired = false;

/** Follows the focus in a root. After a loss, `onLoss` must lead to `settleFocus` before the next task. */
export function followFocus(root: Node, onLoss: () => void): void {
  if (roots.has(root)) return;
  roots.add(root);
  focused = (root as Document | ShadowRoot).activeElement ?? focused;
  listen(root, 'focusin', (event) => (focused = event.composedPath()[0] as Element), { capture: true });
  listen(root, 'focusout', onLoss, { capture: true });
}

export function focusedElement(): Element | undefined {
  return focused;
}

/** Notes that the page took a patch from an element, which may be why the focus left it. */
export function noteRepair(element: Element): void {
  wasRepaired ||= !!focused && isWithin(focused, element);
}

/** Gives back a focus that was lost along with a patch, and forgets one that was lost otherwise. */
export function settleFocus(): void {
  const element = focused as HTMLElement | undefined;
  const isOwed = wasRepaired;
  wasRepaired = false;
  if (!element || hasFocus(element)) return;
  focused = undefined;
  const document = ownerDocument.call(element);
  const isNowhere = readDocument(document, 'activeElement') === readDocument(document, 'body');
  if (isOwed && isNowhere && isConnected.call(element)) element.focus({ preventScroll: true });
}

/** Like `contains`, across shadow roots. */
export function isWithin(node: Node, ancestor: Node): boolean {
  for (let at: Node | undefined = node; at; at = parentOf(at)) if (at === ancestor) return true;
  return false;
}

function hasFocus(element: Element): boolean {
  return (getRootNode.call(element) as Partial<Document>).activeElement === element;
}
