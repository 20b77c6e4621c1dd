import { connection, on } from 'hasa';
import { DEV, warn } from '#development';
import { afterListeners } from '../after-listeners.js';
import { flatClosest } from '../../shared/flat-tree.js';
import { rootsOf } from '../../shared/roots.js';
import { activate } from './button.js';
import { defaultButton, formOfField, isNativeSubmit } from './default-button.js';
import { submitAs } from './submit-as.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'submit-button': SubmitButton;
  }
  interface ReadyMadeRequiresMap {
    'submit-button': 'button';
  }
}

const connected = new Set<SubmitButton>();

/** Makes any element submit its form, with validation and with its own `name` and `value`. */
export class SubmitButton {
  static readonly requires: readonly string[] = ['button'];
  readonly #connection = connection(this);

  constructor(readonly element: HTMLElement | SVGElement) {
    on(this, 'click', (event) => afterListeners(event, () => this.#submit(event), { evenLate: true }), {
      capture: true,
    });
  }

  /** The form whose id the `form` attribute holds, or else the nearest one around the host, across shadow roots. */
  get form(): HTMLFormElement | null {
    const { element } = this;
    const id = element.getAttribute('form');
    const root = element.getRootNode() as Partial<Document>;
    const found = id === null ? flatClosest(element, 'form') : root.getElementById?.(id);
    return found?.localName === 'form' ? (found as HTMLFormElement) : null;
  }

  connectedCallback(): void {
    connected.add(this);
    const options = { capture: true, signal: this.#connection.signal };
    for (const root of rootsOf(this.element)) {
      root.addEventListener('keypress', (event) => this.#onKeyPress(event as KeyboardEvent), options);
    }
  }

  disconnectedCallback(): void {
    connected.delete(this);
  }

  #onKeyPress(event: KeyboardEvent): void {
    const form = event.key === 'Enter' && formOfField(event.composedPath()[0]);
    if (!form || form !== this.form) return;
    const rivals = [...connected].filter((each) => each.form === form).map((each) => each.element);
    if (defaultButton(form, rivals) !== this.element) return;
    afterListeners(event, () => {
      event.preventDefault();
      activate(this.element, event);
    });
  }

  #submit(click: Event): void {
    const { element, form } = this;
    if (isNativeSubmit(element) && element.form) return;
    if (element.closest('fieldset:disabled > :not(legend:first-of-type)')) return;
    if (form) {
      click.preventDefault();
      submitAs(element, form);
    } else if (DEV && element.isConnected) {
      warn('no-form', 'A submit-button has no form. Put it in one, or give it form="the-id".', element);
    }
  }
}
