// Places a popup in a browser that lacks CSS anchors.

import { GAP, type Position } from './placement.js';

/** Keeps a popup beside its anchor until `signal` aborts. All writing goes through `write`. */
export async function float(
  popup: HTMLElement,
  { anchor, placement, matchWidth }: Position,
  write: (styles: Record<string, string>) => void,
  signal: AbortSignal,
): Promise<void> {
  const { autoUpdate, computePosition, flip, offset, shift, size } = await import('@floating-ui/dom');
  if (signal.aborted) return;
  const middleware = [
    offset(GAP),
    matchWidth && size({ apply: ({ rects }) => write({ 'min-width': `${rects.reference.width}px` }) }),
    flip({ crossAxis: 'alignment' }),
    shift({ crossAxis: true }),
  ];
  const update = async (): Promise<void> => {
    const { x, y } = await computePosition(anchor, popup, { strategy: 'fixed', placement, middleware });
    write({ left: `${x}px`, top: `${y}px` });
  };
  const stop = autoUpdate(anchor, popup, () => void update());
  signal.addEventListener('abort', stop);
}
