import { focusedElement } from '../focus.js';
import { rootsOf } from '../roots.js';
import { originOf } from '../dom.js';

/** What can be done about an element in a panel. */
export interface Panels {
  /** Shows its panel without selecting it. Returns whether it was hidden. */
  uncover(element: Element): boolean;
  /** Hides again all that `uncover` showed. */
  cover(): void;
  select(element: Element): void;
}

/**
 * Shows the panel of the field that a form complains of.
 *
 * `invalid` is also sent for a silent `checkValidity()`, which must not take the user to another tab. So the panels of
 * all invalid fields are uncovered until just before the next paint. If the browser is reporting, it can then focus
 * the first of those fields, and that one's panel is selected.
 */
export function showInvalidFields(host: Element, signal: AbortSignal, panels: Panels): void {
  let isUncovered = false;
  let submission: Event | undefined;
  const settle = (): void => {
    if (!isUncovered || signal.aborted) return;
    isUncovered = false;
    const focused = focusedElement(host);
    if (focused) panels.select(focused);
    panels.cover();
  };
  const onInvalid = (event: Event): void => {
    // A page that checks a form itself, as it is submitted, shows its own messages and may focus nothing.
    if (submission?.eventPhase) {
      submission = undefined;
      panels.select(originOf(event));
    } else if (panels.uncover(originOf(event)) && !isUncovered) {
      isUncovered = true;
      // Where no script started the check, microtasks run before the browser has finished.
      queueMicrotask(() => (event.eventPhase ? requestAnimationFrame(settle) : settle()));
    }
  };
  const options = { signal, capture: true };
  for (const root of rootsOf(host)) {
    root.addEventListener('submit', (event) => (submission = event), options);
    root.addEventListener('invalid', onInvalid, options);
    root.addEventListener('focusin', settle, options);
  }
}
