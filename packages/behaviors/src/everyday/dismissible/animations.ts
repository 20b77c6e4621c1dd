/** Makes a change, and gives the ends of the transitions and animations that it starts on or in an element. */
export function animationsStartedBy(element: Element, change: () => void): Promise<unknown>[] {
  const all = (): Animation[] => element.getAnimations?.({ subtree: true }) ?? [];
  const earlier = new Set(all());
  change();
  return all()
    .filter((animation) => !earlier.has(animation) && comesToAnEnd(animation))
    .map(({ finished }) => finished);
}

function comesToAnEnd({ playState, effect }: Animation): boolean {
  return playState === 'running' && Number.isFinite(effect?.getComputedTiming().endTime);
}
