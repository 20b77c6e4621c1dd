import { focusedElement } from '../../shared/focus.js';

/** Keeps real focus on the active item of a list whose items take focus, even if the focused one is removed. */
export class ItemFocus {
  #focused: Element | undefined;

  entered(item: Element): void {
    this.#focused = item;
  }

  /** Calls back if the focus has not gone on to another item. */
  left(onGone: () => void): void {
    const item = this.#focused;
    // Removing an element blurs it too, just before it leaves.
    queueMicrotask(() => {
      if (item !== this.#focused || !item?.isConnected || focusedElement(item) === item) return;
      this.#focused = undefined;
      onGone();
    });
  }

  follow(tabbableItem: Element | undefined): void {
    const item = this.#focused;
    if (!item || !tabbableItem || item === tabbableItem) return;
    this.#focused = undefined;
    if ((focusedElement(tabbableItem) ?? item) === item)
      (tabbableItem as HTMLElement).focus({ preventScroll: true });
  }
}
