import { flatClosest, flatContains } from './flat-tree.js';

/** The element with an id, in the tree that `near` is in or in one around that. */
export function findById(near: Element, id: string): Element | undefined {
  const root = near.getRootNode() as Partial<ShadowRoot>;
  return root.getElementById?.(id) ?? (root.host?.nodeType ? findById(root.host, id) : undefined);
}

/** What is rendered directly inside an element: its shadow root's nodes, a slot's assigned ones, or its own. */
export function flatChildNodes(element: Element): Node[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** The id that a fragment such as `#caf%C3%A9` names. */
export function idInFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment.slice(1));
  } catch {
    return fragment.slice(1);
  }
}

/** The fragment of a link that stays on its page, with the `#`. */
export function fragmentOf(link: Element): string | undefined {
  const href = link.getAttribute('href') ?? '';
  if (href.startsWith('#')) return href;
  if (!href.includes('#') || !URL.canParse(href, link.baseURI)) return undefined;
  const { href: address, hash } = new URL(href, link.baseURI);
  return address.split('#')[0] === link.ownerDocument.URL.split('#')[0] ? hash : undefined;
}

/** The element that an event started at, however deep in open shadow roots. */
export function originOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}

/** As `disableable` reads the attribute. */
export const DISABLED = ':disabled, [disabled]:not([disabled=false i])';

export function isDisabled(element: Element): boolean {
  return !!flatClosest(element, `${DISABLED}, [aria-disabled=true]`);
}

/** Whether an event comes from a dialog or a popover inside an item, which is a world of its own. */
export function isFromOverlay(event: Event, list: Element): boolean {
  const overlay = flatClosest(originOf(event), 'dialog, [popover]');
  return !!overlay && !flatContains(overlay, list) && flatContains(list, overlay);
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Runs a check once the parser has finished, as what seems missing until then may be on its way. */
export function whenParsed(element: Element, signal: AbortSignal, check: () => void): void {
  const document = element.ownerDocument;
  if (document.readyState !== 'loading') check();
  else document.addEventListener('DOMContentLoaded', check, { once: true, signal });
}
