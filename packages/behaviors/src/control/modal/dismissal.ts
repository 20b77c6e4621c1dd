import { afterListeners } from '../dom/after-listeners.js';
import { flatElements } from '../../shared/flat-tree.js';
import { isUnderModalDialog } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';
import { topLayer } from './modal-stack.js';

/** What Safari gives for the key that ended a composition, when `isComposing` is already false. */
const IME_KEY_CODE = 229;

/** Tells of Escape and of clicks on the backdrop, while `element` is the top modal and until `signal` aborts. */
export function listenForDismissal(
  element: Element,
  signal: AbortSignal,
  dismiss: (reason: 'escape' | 'backdrop') => void,
): void {
  const document = element.ownerDocument;
  const options = { capture: true, signal };
  const isTop = (): boolean => topLayer(document)?.element === element && !isUnderModalDialog(element);
  let pressedOutside = false;

  // A native dialog is also closed from here. Left alone, the browser closes all that were opened by one gesture,
  // and lets only every other Escape be canceled.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isTop() || hasOpenPopup(element)) return;
    afterListeners(event, () => {
      event.preventDefault();
      const isComposing = event.isComposing || event.keyCode === IME_KEY_CODE;
      if (!isComposing && !event.repeat && element.getAttribute('closedby') !== 'none') dismiss('escape');
    });
  }

  function onPointerDown(event: PointerEvent): void {
    pressedOutside = isTop() && isOutside(event, element) && !hasOpenPopup(element);
  }

  // Both ends of the click count, so that a drag to select text closes nothing.
  function onClick(event: MouseEvent): void {
    const counts = pressedOutside && event.detail > 0 && isTop() && isOutside(event, element);
    pressedOutside = false;
    if (counts) dismiss('backdrop');
  }

  document.addEventListener('keydown', onKeyDown, options);
  document.addEventListener('pointerdown', onPointerDown, options);
  document.addEventListener('click', onClick, options);
}

/** Whether the browser has something in the modal to close first. */
function hasOpenPopup(element: Element): boolean {
  const picker = CSS.supports('selector(:open)') ? ', select:open' : '';
  return flatElements(element).some((each) =>
    matches(each, `:popover-open:not([popover=manual i])${picker}`),
  );
}

/** A dialog is itself the target of clicks on its backdrop, so the place tells. */
function isOutside(event: MouseEvent, element: Element): boolean {
  if (event.composedPath().indexOf(element) > 0) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
}
