import { BehaviorError, lifecycle, patches, reportError, styles } from 'hasa';
import { float } from './floating.js';
import { anchorStyles, isRightToLeft, type Position } from './placement.js';
import { CSS as POPUP_CSS } from './popup-css.js';

/** What a behavior hears of its popup. */
export interface PopupCallbacks {
  /** The browser has closed it, as for a click outside. */
  dismissed?(): void;
  /** A morph or a move had closed it, and it shows again. */
  restored?(): void;
}

interface Showing {
  readonly element: HTMLElement;
  readonly position: Position;
  readonly controller: AbortController;
}

/** Shows a popover beside an anchor, and keeps it showing through morphs and moves. Make it in a constructor. */
export class Popup {
  readonly #context;
  readonly #callbacks: PopupCallbacks;
  readonly #patches;
  #showing: Showing | undefined;

  constructor(behavior: object, callbacks: PopupCallbacks = {}) {
    this.#callbacks = callbacks;
    this.#context = lifecycle(behavior, { connectedMoveCallback: () => this.restore() });
    this.#patches = patches(behavior, { repaired: () => this.restore() });
    styles(behavior, POPUP_CSS);
  }

  /** While it shows: a signal that aborts when it is hidden. */
  get signal(): AbortSignal | undefined {
    return this.#showing?.controller.signal;
  }

  /** Shows an element that has `popover`. Gives the signal of this showing, or nothing if a listener refused it. */
  show(element: HTMLElement, position: Position): AbortSignal | undefined {
    this.hide();
    this.#patches.set(element, 'hidden', null);
    // Inline, as the page's CSS for a dropdown has a position of its own.
    this.#style(element, { position: 'fixed', inset: 'auto' });
    const isAnchored = raise(element, position.anchor);
    if (!element.matches(':popover-open')) {
      this.#patches.undo();
      return undefined;
    }
    if (getComputedStyle(element).display === 'none') this.#style(element, { display: 'block' });

    const showing = (this.#showing = { element, position, controller: new AbortController() });
    const { signal } = showing.controller;
    if (isAnchored) this.#style(element, anchorStyles(position));
    else void this.#float(showing);
    element.addEventListener('beforetoggle', (event) => this.#onToggle(event, showing), { signal });
    // A morph takes a generated popup out of the page, which closes it with no event.
    const observer = new MutationObserver(() => this.restore());
    observer.observe(element.parentNode!, { childList: true });
    signal.addEventListener('abort', () => observer.disconnect());
    return signal;
  }

  hide(): void {
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = undefined;
    showing.controller.abort();
    if (showing.element.matches(':popover-open')) showing.element.hidePopover();
    this.#patches.undo();
  }

  /** Shows it again if the page closed it by taking its `popover` attribute, or by moving it. */
  restore(): void {
    if (!this.#showing) return;
    const { element, position } = this.#showing;
    if (!element.isConnected || !position.anchor.isConnected) return;
    if (!element.popover || element.matches(':popover-open')) return;
    raise(element, position.anchor);
    this.#callbacks.restored?.();
  }

  #onToggle({ target, newState }: ToggleEvent, showing: Showing): void {
    const { element } = showing;
    // A morph closes a popover by taking the attribute away.
    if (target !== element || newState !== 'closed' || !element.popover) return;
    this.#callbacks.dismissed?.();
  }

  async #float({ element, position, controller: { signal } }: Showing): Promise<void> {
    const write = (values: Record<string, string | null>): void => {
      if (!signal.aborted) this.#style(element, values);
    };
    // Out of sight until it has a place, but able to take the focus.
    write({ margin: '0', left: '0', top: '-200vh' });
    try {
      await float(element, position, write, signal);
    } catch (cause) {
      write({ margin: 'auto', inset: '0' });
      const problem =
        'could not load @floating-ui/dom, so its popup is centered. Check the network and the bundle.';
      const { element: host, name } = this.#context;
      reportError(new BehaviorError('positioning-failed', problem, { element: host, behavior: name, cause }));
    }
  }

  #style(element: HTMLElement, values: Record<string, string | null>): void {
    for (const [property, value] of Object.entries(values)) this.#patches.setStyle(element, property, value);
  }
}

/** Shows a popover. Returns whether CSS can place it, which needs a browser that takes `source` as its anchor. */
function raise(element: HTMLElement, anchor: Element): boolean {
  let hasSource = false;
  const options = {
    get source(): HTMLElement {
      hasSource = true;
      return anchor as HTMLElement;
    },
  };
  // An SVG element cannot be a source.
  element.showPopover('showPopover' in anchor ? options : undefined);
  // Firefox mirrors the place of a popup whose text runs against that of the page.
  const isWithPage = isRightToLeft(element) === isRightToLeft(element.ownerDocument.documentElement);
  return hasSource && isWithPage && CSS.supports('position-area', 'top');
}
