/** The side of its anchor that a popup prefers, and the edge that it lines up with. With no edge it is centered. */
export type PopupPlacement = `${'top' | 'bottom' | 'left' | 'right'}${'' | '-start' | '-end'}`;

export const PLACEMENTS: readonly PopupPlacement[] = [
  'top',
  'top-start',
  'top-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'left',
  'left-start',
  'left-end',
  'right',
  'right-start',
  'right-end',
];

/** Between a popup and its anchor, in pixels. */
export const GAP = 4;

/** How a popup stands beside its anchor. */
export interface Position {
  readonly anchor: Element;
  readonly placement: PopupPlacement;
  /** The popup is at least as wide as the anchor. Default: `false`. */
  readonly matchWidth?: boolean;
}

/** The styles that have the browser place a popover beside the element that it was shown from. */
export function anchorStyles({ anchor, placement, matchWidth }: Position): Record<string, string> {
  const [side, edge] = placement.split('-');
  const isStacked = side === 'top' || side === 'bottom';
  const across = isRightToLeft(anchor) ? ['span-left', 'span-right'] : ['span-right', 'span-left'];
  const [fromStart, fromEnd] = isStacked ? across : ['span-bottom', 'span-top'];
  return {
    margin: isStacked ? `${GAP}px 0` : `0 ${GAP}px`,
    'position-anchor': 'auto',
    'position-area': edge ? `${side} ${edge === 'start' ? fromStart : fromEnd}` : side!,
    'position-try-fallbacks': 'flip-block, flip-inline, flip-block flip-inline',
    ...(matchWidth && { 'min-width': 'anchor-size(width)' }),
  };
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
