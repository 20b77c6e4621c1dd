/** An attribute's text, or the elements that it points at, as `aria-controls` does. */
export type PatchValue = string | Element | readonly Element[];

/** Where a generated element stands: beside another element, or as its first or last child. */
export type KeepPosition = 'before' | 'after' | 'first' | 'last';

/** How a generated element is kept. */
export interface KeepOptions {
  /** Of several elements in one place, the lower order comes first, and then the one kept first. Default: 0. */
  order?: number | undefined;
  /**
   * Leaves the element in a copy of the page, as after Back, for the new behavior to find and keep again. It suits
   * an element that holds the user's work. Default: `false`, so the copy is removed.
   */
  staysInCopies?: boolean | undefined;
}

/** What a behavior hears of the page's own writes. */
export interface PatchesOptions {
  /**
   * The page has a new value of its own for an attribute that this behavior patches. It is called before the patch
   * is written again, so the behavior can let the page win. The same HTML again is nothing new. Default: none.
   */
  authorChanged?: ((element: Element, name: string) => unknown) | undefined;
  /**
   * The page wrote over this behavior's patches on an element, and they are back. A morph also resets what is no
   * attribute, such as a checkbox's `checked`, which the behavior can restore here. Default: none.
   */
  repaired?: ((element: Element) => unknown) | undefined;
}

/** What one behavior writes on the page. Each patch comes back after a morph, and is undone when the name leaves. */
export interface Patches {
  /** Sets an attribute, over the author's value. `null` removes it. Of several behaviors, the latest wins. */
  set(element: Element, name: string, value: PatchValue | null): void;
  /** Sets an attribute while neither the author nor a `set` gives it a value. */
  suggest(element: Element, name: string, value: PatchValue): void;
  /** Adds one class, and leaves the others to the page. */
  addClass(element: Element, name: string): void;
  /** Removes one class, the author's too, and leaves the others to the page. */
  removeClass(element: Element, name: string): void;
  /** Sets one inline style, named as in CSS, and leaves the others to the page. `null` removes it. */
  setStyle(element: Element, property: string, value: string | null): void;
  /** Puts an element that the behavior made in the page, and keeps it there. Calling it again moves the element. */
  keep(
    element: Element,
    position: KeepPosition,
    reference: Element | ShadowRoot,
    options?: KeepOptions,
  ): void;
  /** Undoes every patch, those of one element, or those of one attribute. An element that was kept is removed. */
  undo(element?: Element, name?: string): void;
  /** The value that an attribute would have if no behavior had patched it. */
  authored(element: Element, name: string): string | null;
  /**
   * What was patched into an attribute in the page that this one is a copy of, as after Back or `cloneNode`.
   * It is given once. Gives `undefined` if the element is no copy, or had the author's value.
   */
  recall(element: Element, name: string): string | null | undefined;
}
