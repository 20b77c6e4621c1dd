import { BehaviorError, behaviorsOf, commands, emit, lifecycle, on, props, styles } from 'hasa';
import { Attributes } from '../../shared/attributes.js';
import { afterListeners } from '../dom/after-listeners.js';
import { type FocusTarget, focusedElement, isUnderModalDialog } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';
import { flag } from '../flag.js';
import { hostDefaults } from '../host-defaults.js';
import { whenSettled } from '../when-settled.js';
import { listenForDismissal } from './dismissal.js';
import { labelByHeading } from './label.js';
import { layersInside, pushLayer, removeLayer } from './modal-stack.js';
import { dialogSurface, popoverSurface, type Surface } from './surface.js';

declare global {
  interface ReadyMadeBehaviorMap {
    modal: Modal;
  }
  interface BehaviorEventMap {
    'modal:open': CustomEvent<null>;
    'modal:dismiss': CustomEvent<{ reason: ModalDismissReason }>;
    'modal:close': CustomEvent<{ value: string }>;
  }
}

/** Why a modal is asked to close. `request` is `dismiss()`, or the browser's own, such as a back gesture. */
export type ModalDismissReason = 'escape' | 'backdrop' | 'request';

/** The options of `modal`. */
export interface ModalProps {
  /** A click outside dismisses it. Default: `false`. */
  dismissOnBackdrop: boolean;
}

// The last rule keeps a closed modal hidden when the page gives it a `display`.
const CSS = `
  [aria-modal][popover] { padding: 1em }
  [aria-modal][popover]::backdrop { background: rgb(0 0 0 / 0.1) }
  [aria-modal][popover]:not(:popover-open) { display: none !important }`;

/** Shows its host above the page, which is inert meanwhile. The host is a `<dialog>` or any other HTML element. */
export class Modal {
  static readonly requires: readonly string[] = ['focus-lock'];
  /** The options, from the host's `modal-*` attributes. */
  readonly props: ModalProps = props(this, { dismissOnBackdrop: Boolean });
  readonly #context = lifecycle(this);
  readonly #settling = whenSettled(this, () => this.#update());
  readonly #open = flag(this, 'open', { onChange: this.#settling.schedule });
  readonly #dialog: HTMLDialogElement | undefined;
  readonly #surface: Surface;
  /** While it is shown: what had focus before, and what undoes the showing when aborted. */
  #showing: { opener: FocusTarget | undefined; controller: AbortController } | undefined;
  #value = '';

  constructor(readonly element: HTMLElement) {
    if (!('showPopover' in element)) this.#fail('invalid-host', 'cannot be a modal. Use an HTML element.');
    this.#dialog = element.localName === 'dialog' ? (element as HTMLDialogElement) : undefined;
    this.#surface = this.#dialog ? dialogSurface(this.#dialog) : popoverSurface(element);
    commands(this, 'show', 'dismiss');
    commands(this, { close: (button) => this.close(button.value) });

    if (this.#dialog) {
      on(this, 'cancel', (event) => this.#onCancel(event));
      return;
    }
    hostDefaults(this, { role: 'dialog', 'aria-modal': 'true', popover: 'manual' });
    styles(this, CSS);
    on(this, 'submit', (event) => afterListeners(event, () => this.#onSubmit(event)), { capture: true });
    on(this, 'toggle', (event) => this.#onToggle(event));
  }

  /** Reflects the `open` attribute. */
  get open(): boolean {
    return this.#dialog?.open ?? this.#open.value;
  }

  set open(value: boolean) {
    if (value) this.show();
    else this.close();
  }

  /** What it was last closed with. It is empty while open, and after a dismissal. */
  get returnValue(): string {
    return this.#dialog?.returnValue ?? this.#value;
  }

  /** Opens it. A host that is not in the page opens when it gets there. */
  show(): void {
    this.#context.registry.flush();
    this.#open.value = true;
    this.#update();
  }

  /** Closes it, and returns focus. Nothing can cancel this. */
  close(value = ''): void {
    if (!this.open) return;
    this.#value = value;
    this.#dialog?.close(value);
    this.#open.value = false;
    this.#update();
  }

  /** Asks to close, as Escape does: a listener of `modal:dismiss` can refuse. */
  dismiss(): void {
    this.#dismiss('request');
  }

  connectedMoveCallback(): void {
    // A move takes an element out of the top layer.
    if (!this.#showing || !this.open) return;
    const { opener } = this.#showing;
    this.#leave();
    this.#enter(opener);
  }

  disconnectedCallback(): void {
    this.#leave();
  }

  #update(): void {
    if (!this.#settling.ready || this.open === !!this.#showing) return;
    if (this.open) {
      this.#value = '';
      if (this.#dialog) this.#dialog.returnValue = '';
      if (this.#enter(focusedElement(this.element))) emit(this, 'open');
    } else {
      for (const layer of layersInside(this.element)) layer.close();
      this.#leave();
      emit(this, 'close', { value: this.returnValue });
    }
  }

  /** Says whether it is now shown. The page's listeners can refuse that, or close it again. */
  #enter(opener: FocusTarget | undefined): boolean {
    const { element } = this;
    const surface = this.#surface;
    if (!surface.isNative && isUnderModalDialog(element)) {
      this.#open.value = false;
      this.#fail(
        'modal-blocked',
        'cannot open over a modal <dialog>. Put it inside that, or make it a <dialog>.',
      );
    }
    const document = element.ownerDocument;
    const lock = behaviorsOf(element)['focus-lock'];
    const layer = { element, isNative: surface.isNative, close: () => this.close() };
    const attributes = new Attributes();
    const controller = new AbortController();
    const { signal } = controller;
    this.#showing = { opener, controller };
    signal.addEventListener('abort', () => {
      surface.lower();
      attributes.restore();
      removeLayer(layer, document);
      lock?.release(element);
    });

    pushLayer(layer);
    listenForDismissal(element, signal, (reason) => this.#dismiss(reason));
    surface.raise();
    if (signal.aborted) return false;
    if (!surface.isRaised) {
      this.#open.value = false;
      this.#leave();
      return false;
    }
    labelByHeading(element, attributes);
    lock?.grab(element, { returnTo: opener });
    return !signal.aborted;
  }

  #leave(): void {
    const showing = this.#showing;
    this.#showing = undefined;
    showing?.controller.abort();
  }

  #dismiss(reason: ModalDismissReason): void {
    if (!this.open || (reason === 'backdrop' && !this.props.dismissOnBackdrop)) return;
    if (emit(this, 'dismiss', { reason }, { cancelable: true })) this.close();
  }

  #onCancel(event: Event): void {
    // A file input's `cancel` bubbles.
    if (event.target !== this.element || event.defaultPrevented) return;
    if (!emit(this, 'dismiss', { reason: 'request' }, { cancelable: event.cancelable }))
      event.preventDefault();
  }

  /** `<form method="dialog">` closes the nearest modal, as it does a `<dialog>`. */
  #onSubmit(event: SubmitEvent): void {
    const submitter = event.submitter as HTMLButtonElement | null;
    const path = event.composedPath() as Element[];
    const method = submitter?.formMethod || path[0]!.getAttribute('method')?.toLowerCase();
    const nearest = path.find((node) => matches(node, 'dialog, [aria-modal]'));
    if (method !== 'dialog' || nearest !== this.element) return;
    event.preventDefault();
    this.close(submitter?.value);
  }

  /** Follows `popovertarget` buttons, and the page's own `showPopover()` and `hidePopover()`. */
  #onToggle(event: Event): void {
    const { isRaised } = this.#surface;
    if (event.target === this.element && isRaised !== !!this.#showing) this.open = isRaised;
  }

  #fail(code: string, problem: string): never {
    throw new BehaviorError(code, problem, { element: this.element, behavior: this.#context.name });
  }
}
