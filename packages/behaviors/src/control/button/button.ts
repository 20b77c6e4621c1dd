import { lifecycle, on, patches, states } from 'hasa';

declare global {
  interface ReadyMadeBehaviorMap {
    button: Button;
  }
  interface ReadyMadeRequiresMap {
    button: 'disableable' | 'focusable';
  }
}

/** Makes any element a button: its role, a tab stop, `disabled`, and a click from Enter and Space. */
export class Button {
  static readonly requires: readonly string[] = ['disableable', 'focusable'];
  readonly #states = states(this, 'active');

  constructor(readonly element: HTMLElement | SVGElement) {
    // These have their role and their keys already.
    if (element.matches('button, input, summary')) return;
    const written = patches(this);
    lifecycle(this, { firstConnectedCallback: () => written.suggest(element, 'role', 'button') });
    // A native button acts on `keypress`, which never comes if any listener has prevented the `keydown`.
    on(this, 'keypress', (event) => this.#onKeyPress(event));
    on(this, 'keyup', (event) => this.#onKeyUp(event));
    on(this, 'blur', () => (this.#states.active = false));
  }

  disconnectedCallback(): void {
    this.#states.active = false;
  }

  #onKeyPress(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.composedPath()[0] !== this.element) return;
    if (event.key === ' ') {
      event.preventDefault();
      // A repeat may be of a press that began on another element.
      this.#states.active ||= !event.repeat;
    } else if (event.key === 'Enter' && !this.element.matches(':any-link')) {
      event.preventDefault();
      activate(this.element, event);
    }
  }

  #onKeyUp(event: KeyboardEvent): void {
    if (event.key !== ' ' || !this.#states.active) return;
    this.#states.active = false;
    if (!event.defaultPrevented) activate(this.element, event);
  }
}

/** Clicks an element as the browser does for a key, with the modifier keys that were held. */
export function activate(
  element: Element,
  { altKey, ctrlKey, metaKey, shiftKey, view }: KeyboardEvent,
): void {
  if (element.matches(':disabled')) return;
  const init = { bubbles: true, cancelable: true, composed: true, pointerId: -1, view };
  element.dispatchEvent(new PointerEvent('click', { ...init, altKey, ctrlKey, metaKey, shiftKey }));
}
