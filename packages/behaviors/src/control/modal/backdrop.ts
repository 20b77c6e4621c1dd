import { isTopLayer } from './modal-stack.js';
import { BARE } from './look.js';
import { openPopups } from './popups.js';

export interface Backdrop {
  /** A pointer went down on it, and its click has not come yet. */
  readonly isPressed: boolean;
}

/** Tells of clicks on the backdrop, while `element` is the top modal and until `signal` aborts. */
export function watchBackdrop(element: HTMLElement, signal: AbortSignal, onClick: () => void): Backdrop {
  const document = element.ownerDocument;
  const options = { capture: true, signal };
  const backdrop = { isPressed: false };
  const isOnIt = (event: MouseEvent): boolean => isTopLayer(element) && isOnBackdrop(event, element);

  function press(event: PointerEvent): void {
    backdrop.isPressed = isOnIt(event) && !openPopups(element).length;
  }

  // Both ends of the click count, so that a drag to select text closes nothing.
  function click(event: MouseEvent): void {
    const counts = backdrop.isPressed && event.detail > 0 && isOnIt(event);
    backdrop.isPressed = false;
    if (counts) onClick();
  }

  document.addEventListener('pointerdown', press, options);
  document.addEventListener('pointercancel', () => (backdrop.isPressed = false), options);
  document.addEventListener('click', click, options);
  return backdrop;
}

/** A dialog is itself the target of clicks on its backdrop, so the place tells. */
function isOnBackdrop(event: MouseEvent, element: HTMLElement): boolean {
  const depth = event.composedPath().indexOf(element);
  if (depth > 0) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  if (depth === 0 && isOverlay(element)) return !isOnScrollbar(event, element);
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
}

/** Whether the host is a clear sheet over the whole window with the box inside it, as in Bootstrap. */
function isOverlay(element: HTMLElement): boolean {
  const root = element.ownerDocument.documentElement;
  return (
    element.hasAttribute(BARE) &&
    element.offsetWidth >= root.offsetWidth &&
    element.offsetHeight >= root.clientHeight
  );
}

function isOnScrollbar({ clientX }: MouseEvent, element: Element): boolean {
  const x = clientX - element.getBoundingClientRect().left - element.clientLeft;
  return x < 0 || x >= element.clientWidth;
}
