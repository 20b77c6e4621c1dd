import { flatClosest, flatContains } from './flat-tree.js';
import { matches } from './matches.js';

export type FocusTarget = Element & HTMLOrSVGElement;

/** The element that has focus, however deep in shadow roots. Closed roots are seen into if they hold `near`. */
export function focusedElement(near: Element): FocusTarget | undefined {
  let root = near.getRootNode() as Partial<ShadowRoot>;
  while (!root.activeElement && root.host) root = root.host.getRootNode() as ShadowRoot;
  let focused = root.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== near.ownerDocument.body ? (focused as FocusTarget) : undefined;
}

/** Whether the `inert` attribute reaches an element. A modal dialog escapes that of its ancestors. */
export function isInert(element: Element): boolean {
  const nearest = flatClosest(element, '[inert], dialog:modal');
  return !!nearest && matches(nearest, '[inert]');
}

/** Whether a native modal dialog that is open keeps focus from an element. */
export function isUnderModalDialog(element: Element): boolean {
  const focused = focusedElement(element);
  if (!focused)
    return !flatClosest(element, 'dialog:modal') && !!element.ownerDocument.querySelector('dialog:modal');
  const dialog = flatClosest(focused, 'dialog:modal');
  return !!dialog && !flatContains(dialog, element);
}
