// Chromium paints a re-inserted row about 6% sooner than one that `moveBefore` has moved, as it has no old styles to
// compare. Re-insertion loses state, so it is kept to large tables that have none to lose.

const LEAST_MOVES = 1000;

/** Like the common elements, these do not scroll or play by themselves. */
const STATELESS = new Set<unknown>(['abbr', 'code', 'data', 'small', 'span', 'sub', 'sup', 'use']);

/** Asking for animations updates the styles. So ask only for rows that have them, or they are computed twice. */
export function gainsByReinsertion(parent: Element, notable: readonly Element[], moves: number): boolean {
  return (
    moves >= LEAST_MOVES &&
    notable.every(({ localName }) => STATELESS.has(localName)) &&
    !animationsIn(parent).length
  );
}

/** Cancels the animations that had ended, and that re-insertion has started again. */
export function dropReplays(parent: Element): void {
  for (const animation of animationsIn(parent)) {
    const { endTime, fill } = animation.effect!.getComputedTiming();
    // One that lasts would have been there before. So it is new, and belongs to the row's new place.
    if (endTime !== Infinity && fill !== 'forwards' && fill !== 'both') animation.cancel();
  }
}

function animationsIn(parent: Element): Animation[] {
  return parent.getAnimations({ subtree: true });
}
