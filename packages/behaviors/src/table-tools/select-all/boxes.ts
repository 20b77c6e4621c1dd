import type { Box, Scope } from './scope.js';

/** What there is to say of a selection. */
export interface Summary {
  readonly ticked: readonly Box[];
  /** How many of those are on another page, filtered out or hidden. */
  readonly outOfSight: number;
  /** How many of the boxes that show are ticked. Disabled boxes do not keep it from being `all`. */
  readonly page: 'none' | 'some' | 'all';
  /** How many matches there are, if the page is ticked and other pages are not. Otherwise 0. */
  readonly offer: number;
}

export function summarize(scope: Scope): Summary {
  const ticked = scope.ticked();
  if (!ticked.length) return { ticked, outOfSight: 0, page: 'none', offer: 0 };
  const shown = scope.onPage();
  const inSight = shown.filter(({ checked }) => checked).length;
  const page = !inSight ? 'none' : isAllTicked(shown) ? 'all' : 'some';
  const matching = page === 'all' ? scope.matching() : [];
  const offer = isAllTicked(matching) ? 0 : matching.filter((box) => box.checked || isEnabled(box)).length;
  return { ticked, outOfSight: ticked.length - inSight, page, offer };
}

export function isAllTicked(boxes: readonly Box[]): boolean {
  return boxes.every((box) => box.checked || !isEnabled(box));
}

/**
 * Ticks or unticks the boxes that are enabled. Each that changes gets a `change` event, for a framework's binding. It
 * does not bubble, or a form that submits itself would do so for every box.
 */
export function setBoxes(boxes: readonly Box[], { checked }: { checked: boolean }): void {
  for (const box of boxes) {
    if (box.checked === checked || !isEnabled(box)) continue;
    box.checked = checked;
    box.dispatchEvent(new Event('change'));
  }
}

/** The boxes from one to another, in either order. There are none unless both are in the list. */
export function between(boxes: readonly Box[], one: Box, other: Box): Box[] {
  const ends = [boxes.indexOf(one), boxes.indexOf(other)];
  return ends.includes(-1) ? [] : boxes.slice(Math.min(...ends), Math.max(...ends) + 1);
}

function isEnabled(box: Box): boolean {
  return !box.matches(':disabled');
}
