// Escape, a phone's back gesture and `closedby`. The browser decides whom a request is for wherever it can, since only
// it knows all that may take one first. Two of its habits are overruled for Escape: it closes together all that were
// opened by one gesture, and it lets only every other request be refused.

import type { Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { afterListeners } from '../after-listeners.js';
import { type Backdrop, watchBackdrop } from './backdrop.js';
import { isTopLayer } from './modal-stack.js';
import { closedByOf, isOpenPopup, openPopups } from './popups.js';

/** What Safari gives for the key that ended a composition, when `isComposing` is already false. */
const IME_KEY_CODE = 229;

/** Why a modal is asked to close. `request` is `dismiss()`, or the browser's own, such as a back gesture. */
export type ModalDismissReason = 'escape' | 'backdrop' | 'request';

/** An open modal, as far as requests to close it go. */
export interface Closable {
  readonly element: HTMLElement;
  readonly patches: Patches;
  closesOnBackdrop(): boolean;
  /** Asks the page, and says whether it agrees. */
  ask(reason: ModalDismissReason, options: { cancelable: boolean }): boolean;
  close(): void;
}

/** How things stood when Escape went down. */
interface Press {
  readonly wasTop: boolean;
  readonly popups: readonly Element[];
}

interface CloseWatcher extends EventTarget {
  destroy(): void;
}

/** Answers the user's requests to close a modal. */
export class CloseRequests {
  readonly #modal: Closable;
  readonly #isDialog: boolean;
  #backdrop: Backdrop | undefined;
  /** The browser sends this modal its requests, and can be kept from acting on one. */
  #isWatched = false;
  #press: Press | undefined;

  constructor(modal: Closable) {
    this.#modal = modal;
    this.#isDialog = modal.element.localName === 'dialog';
  }

  /** Listens until `signal` aborts. */
  listen(signal: AbortSignal): void {
    const { element } = this.#modal;
    const document = element.ownerDocument;
    const options = { capture: true, signal };
    this.#backdrop = watchBackdrop(element, signal, () => this.#onBackdropClick());
    document.addEventListener('keydown', (event) => this.#onKeyDown(event), options);
    document.addEventListener('keyup', () => this.#endPress(), options);
    if (this.#isDialog) {
      this.#isWatched = !!closedByOf(element);
      element.addEventListener('cancel', (event) => this.#onCancel(event), options);
    } else {
      this.#watch(signal);
    }
  }

  /** Gives another element the requests that a dialog gets. */
  #watch(signal: AbortSignal): void {
    const view = this.#modal.element.ownerDocument.defaultView as { CloseWatcher?: new () => CloseWatcher };
    if (!view.CloseWatcher) return;
    const watcher = new view.CloseWatcher();
    this.#isWatched = true;
    watcher.addEventListener('cancel', (event) => {
      if (this.#isForAnother() || this.#closedBy() === 'none') this.#refuse(event);
      else if (this.#answer(event)) this.#modal.close();
    });
    watcher.addEventListener('close', () => (this.#isWatched = false));
    signal.addEventListener('abort', () => watcher.destroy());
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#endPress();
    if (event.key !== 'Escape') return;
    const { element } = this.#modal;
    const press = (this.#press = { wasTop: isTopLayer(element), popups: openPopups(element) });
    setTimeout(() => this.#press === press && this.#endPress());
    if (!press.wasTop || press.popups.length) return;
    afterListeners(event, () => {
      if (event.repeat || event.isComposing || event.keyCode === IME_KEY_CODE) return event.preventDefault();
      if (event.isTrusted && this.#isWatched && !isAboveDialog(element)) return;
      if (clearsOnEscape(event.composedPath()[0] as Element)) return;
      event.preventDefault();
      this.#requestByHand();
    });
  }

  /** Does what the browser does for Escape. */
  #requestByHand(): void {
    if (this.#closedBy() === 'none') return;
    const cancel = new Event('cancel', { cancelable: true });
    if (!this.#isDialog || this.#modal.element.dispatchEvent(cancel)) this.#dismiss('escape');
  }

  #onCancel(event: Event): void {
    // A file input's `cancel` bubbles, and one that was sent by hand is answered there.
    if (event.target !== this.#modal.element || !event.isTrusted) return;
    if (!this.#isForAnother()) return afterListeners(event, () => this.#answer(event));
    event.stopImmediatePropagation();
    this.#refuse(event);
  }

  #onBackdropClick(): void {
    // Then the browser sends `cancel` itself.
    if (closedByOf(this.#modal.element) === 'any') return;
    if (this.#modal.closesOnBackdrop() || this.#closedBy() === 'any') this.#dismiss('backdrop');
  }

  /** Asks the page about a request of the browser's, and says whether it goes ahead. */
  #answer(cancel: Event): boolean {
    const otherReason = this.#backdrop?.isPressed && this.#closedBy() === 'any' ? 'backdrop' : 'request';
    const cancelable = cancel.cancelable || !!this.#press;
    const isAgreed = this.#modal.ask(this.#press ? 'escape' : otherReason, { cancelable });
    if (!isAgreed) this.#refuse(cancel);
    return isAgreed;
  }

  #refuse(cancel: Event): void {
    const { element, patches } = this.#modal;
    if (cancel.cancelable) cancel.preventDefault();
    // The browser looks at this attribute again after `cancel`.
    else if (this.#isDialog && this.#press) patches.set(element, 'closedby', 'none');
  }

  /** Whether this Escape was meant for something above the modal, or has closed something in it. */
  #isForAnother(): boolean {
    return !!this.#press && !(this.#press.wasTop && this.#press.popups.every(isOpenPopup));
  }

  #dismiss(reason: ModalDismissReason): void {
    if (this.#modal.ask(reason, { cancelable: true })) this.#modal.close();
  }

  #closedBy(): string | undefined {
    return this.#modal.patches.authored(this.#modal.element, 'closedby')?.toLowerCase();
  }

  #endPress(): void {
    if (this.#press) this.#modal.patches.undo(this.#modal.element, 'closedby');
    this.#press = undefined;
  }
}

/** The browser might close a dialog below along with this modal. */
function isAboveDialog(element: Element): boolean {
  return [...element.ownerDocument.querySelectorAll('dialog:modal')].some((dialog) => dialog !== element);
}

/** The browsers that draw a button to clear a search field also clear it for Escape. */
function clearsOnEscape(target: Element): boolean {
  return (
    matches(target, 'input[type=search]:read-write') &&
    !!(target as HTMLInputElement).value &&
    CSS.supports('selector(::-webkit-search-cancel-button)')
  );
}
