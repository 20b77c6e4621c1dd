import {
  type Action,
  actions,
  BehaviorError,
  commands,
  emit,
  lifecycle,
  on,
  patches,
  props,
  styles,
  watchProps,
} from 'hasa';
import { afterListeners } from '../after-listeners.js';
import { flatContains } from '../../shared/flat-tree.js';
import { type FocusTarget, focusedElement, isUnderModalDialog } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';
import { required } from '../../shared/required.js';
import { flag } from '../flag.js';
import type { FocusLock } from '../focus-lock/focus-lock.js';
import { whenSettled } from '../when-settled.js';
import { type Closable, CloseRequests, type ModalDismissReason } from './close-requests.js';
import { labelByHeading } from './label.js';
import { CSS, drawClasses, isKeptHidden } from './look.js';
import { layersInside, pushLayer, removeLayer, restack } from './modal-stack.js';
import { dialogSurface, popoverSurface, type Surface } from './surface.js';

declare global {
  interface ReadyMadeBehaviorMap {
    modal: Modal;
  }
  interface ReadyMadeRequiresMap {
    modal: 'focus-lock';
  }
  interface ReadyMadeEventMap {
    'modal:open': CustomEvent<null>;
    'modal:dismiss': CustomEvent<{ reason: ModalDismissReason }>;
    'modal:close': CustomEvent<{ value: string }>;
  }
}

/** The options of `modal`. */
export interface ModalProps {
  /** A click outside dismisses it. Default: `false`. */
  dismissOnBackdrop: boolean;
  /** The classes that the host has while it is open, with spaces between them. Default: none. */
  openClass?: string | undefined;
}

/** Shows its host above the page, which is inert meanwhile. The host is a `<dialog>` or any other HTML element. */
export class Modal {
  static readonly requires: readonly string[] = ['focus-lock'];
  /** What it writes on the host while it is shown. */
  readonly #shownPatches = patches(this);
  readonly #pagePatches = patches(this);
  readonly #classPatches = patches(this);
  /** The options, from the host's `modal-*` attributes. */
  readonly props: ModalProps = props(this, { dismissOnBackdrop: Boolean, openClass: String });
  readonly #context = lifecycle(this);
  readonly #settling = whenSettled(this, () => this.#update());
  readonly #open = flag(this, 'open', {
    outlastsMorphs: true,
    isBrowsersWrite: () => this.#dialog?.open === this.#surface.isRaised,
    onChange: this.#settling.schedule,
  });
  readonly #dialog: HTMLDialogElement | undefined;
  readonly #surface: Surface;
  readonly #lock: FocusLock;
  /** While it is shown, what undoes the showing when aborted. */
  #showing: AbortController | undefined;
  /** What has asked it to open, until it does. */
  #invoker: FocusTarget | undefined;
  #opener: FocusTarget | undefined;
  #lastFocused: FocusTarget | undefined;
  #value = '';

  constructor(readonly element: HTMLElement) {
    if (!('showPopover' in element)) this.#fail('invalid-host', 'cannot be a modal. Use an HTML element.');
    this.#lock = required(element, 'focus-lock', 'grab', 'release');
    this.#dialog = element.localName === 'dialog' ? (element as HTMLDialogElement) : undefined;
    this.#surface = this.#dialog ? dialogSurface(this.#dialog) : popoverSurface(element, this.#shownPatches);
    commands(this, 'dismiss');
    commands(this, { show: (button) => this.#showFor(button), close: (button) => this.close(button.value) });
    actions(this, 'show', 'dismiss');
    actions(this, { close: (_event, action) => this.close(closeValueOf(action)) });
    watchProps(this.props, 'openClass', () => this.#drawClasses());
    on(this, 'beforetoggle', (event) => this.#onBeforeToggle(event));
    on(this, 'focusin', () => (this.#lastFocused = focusedElement(element)));
    lifecycle(this, { firstConnectedCallback: () => this.#drawClasses() });
    if (this.#dialog) this.#outlastAlpine();
    else this.#actAsDialog();
  }

  /** Reflects the `open` attribute. */
  get open(): boolean {
    return this.#open.value;
  }

  set open(value: boolean) {
    if (value) this.show();
    else this.close();
  }

  /** What it was last closed with. It is empty while open, and after a dismissal. */
  get returnValue(): string {
    return this.#dialog?.returnValue ?? this.#value;
  }

  /** What last opened it: the button that was pressed, or else the element that had focus. */
  get opener(): Element | null {
    return this.#opener ?? null;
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
    if (this.open && emit(this, 'dismiss', { reason: 'request' }, { cancelable: true })) this.close();
  }

  connectedMoveCallback(): void {
    this.#recover();
  }

  disconnectedCallback(): void {
    this.#leave();
  }

  /** Where other morphs strip a dialog's `open`, Alpine's calls `close()`. The flag then puts back only the attribute. */
  #outlastAlpine(): void {
    lifecycle(this, {
      observedAttributes: ['open'],
      attributeChangedCallback: () => this.#surface.isRaised || this.#recover(),
    });
  }

  /** Gives another element what a `<dialog>` has by nature. */
  #actAsDialog(): void {
    const written = patches(this);
    styles(this, CSS);
    on(this, 'submit', (event) => afterListeners(event, () => this.#onSubmit(event)), { capture: true });
    on(this, 'toggle', (event) => this.#onToggle(event));
    lifecycle(this, {
      firstConnectedCallback(element) {
        written.suggest(element, 'role', 'dialog');
        written.suggest(element, 'aria-modal', 'true');
        written.suggest(element, 'popover', 'manual');
      },
      // A morph hides a popover by stripping this attribute. It is back when all else is.
      observedAttributes: ['popover'],
      attributeChangedCallback: (_name, _old, value) =>
        value === 'manual' && !this.#surface.isRaised && this.#recover(),
    });
  }

  #showFor(button: HTMLButtonElement): void {
    if (!this.open) this.#invoker = button;
    this.show();
  }

  #update(): void {
    if (!this.#settling.ready || this.open === !!this.#showing) return;
    if (this.open) {
      this.#value = '';
      if (this.#dialog) this.#dialog.returnValue = '';
      const opener = this.#invoker ?? focusedElement(this.element);
      this.#opener = flatContains(this.element, opener) ? undefined : opener;
      this.#invoker = undefined;
      if (!this.#enter()) return;
      emit(this, 'open');
      this.#checkShown();
    } else {
      for (const layer of layersInside(this.element)) layer.close();
      this.#leave();
      emit(this, 'close', { value: this.returnValue });
    }
  }

  /** Says whether it is now shown. The page's listeners can refuse that, or close it again. */
  #enter(): boolean {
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
    const layer = { element, surface, pagePatches: this.#pagePatches, close: () => this.close() };
    const { signal } = (this.#showing = new AbortController());
    signal.addEventListener('abort', () => {
      surface.lower();
      this.#shownPatches.undo();
      this.#drawClasses();
      this.#lastFocused = undefined;
      removeLayer(layer, document);
      this.#lock.release(element);
    });

    this.#shownPatches.set(element, 'aria-hidden', null);
    this.#drawClasses();
    pushLayer(layer);
    if (signal.aborted) return false;
    if (!surface.isRaised) {
      this.#open.value = false;
      this.#leave();
      return false;
    }
    this.#answerCloseRequests(signal);
    labelByHeading(element, this.#shownPatches, signal);
    this.#lock.grab(element, { returnTo: this.#opener });
    return !signal.aborted;
  }

  #leave(): void {
    const showing = this.#showing;
    this.#showing = undefined;
    showing?.abort();
  }

  /** A move or a morph can take an open modal out of the top layer, and the focus out of it. */
  #recover(): void {
    if (!this.#showing || !this.open) return;
    const focused = this.#lastFocused;
    restack(this.element.ownerDocument);
    focused?.focus({ preventScroll: true });
    if (this.#showing) this.#lock.grab(this.element);
  }

  /** It comes after `modal:open`, whose listeners may be what shows the host. */
  #checkShown(): void {
    if (!this.#showing || !isKeptHidden(this.element)) return;
    this.close();
    this.#fail(
      'modal-hidden',
      'cannot open, as CSS hides it or an ancestor. List the classes that show it in modal-open-class, such as "show d-block" for Bootstrap.',
    );
  }

  #drawClasses(): void {
    drawClasses(
      this.element,
      this.#classPatches,
      this.props.openClass ?? '',
      this.#showing ? 'open' : 'closed',
    );
  }

  #answerCloseRequests(signal: AbortSignal): void {
    const modal: Closable = {
      element: this.element,
      patches: this.#shownPatches,
      closesOnBackdrop: () => this.props.dismissOnBackdrop,
      ask: (reason, options) => emit(this, 'dismiss', { reason }, options),
      close: () => this.close(),
    };
    new CloseRequests(modal).listen(signal);
  }

  /** When the browser opens the host, this is the last moment at which the focus is outside. */
  #onBeforeToggle(event: ToggleEvent): void {
    if (event.target !== this.element || event.newState !== 'open' || this.#showing) return;
    this.#invoker = (event as { source?: FocusTarget | null }).source ?? focusedElement(this.element);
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

/** The param `value`, or else the `value` of the element that calls. */
function closeValueOf({ element, params }: Action): string {
  const value = params.value ?? element.getAttribute('value') ?? '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
