import { on, states } from 'hasa';
import { hostDefaults } from '../host-defaults.js';
import { activate } from './activate.js';

declare global {
  interface ReadyMadeBehaviorMap {
    button: Button;
  }
}

/** Makes any element a button: its role, a tab stop, `disabled`, and a click from Enter and Space. */
export class Button {
  static readonly requires: readonly string[] = ['disableable', 'focusable'];
  readonly #states = states(this, 'active');

  constructor(readonly element: HTMLElement | SVGElement) {
    // These have their role and their keys already.
    if (element.matches('button, input, summary')) return;
    hostDefaults(this, { role: 'button' });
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
