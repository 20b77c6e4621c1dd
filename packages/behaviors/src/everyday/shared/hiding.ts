import type { Patches } from 'hasa';

/** Hides an element, also where the page's CSS gives it a `display`, which beats the attribute. */
export function hide(patches: Patches, element: Element): void {
  patches.set(element, 'hidden', patches.authored(element, 'hidden') === '' ? '' : 'hidden');
  patches.setStyle(element, 'display', 'none !important');
}

/** Shows an element, also one that the author has hidden. */
export function show(patches: Patches, element: Element): void {
  patches.set(element, 'hidden', null);
  patches.undo(element, 'style');
}
