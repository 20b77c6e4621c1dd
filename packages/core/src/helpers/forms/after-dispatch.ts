import { listen } from '../events/listen.js';

/**
 * Runs an action once every other listener has had its chance to cancel a bubbling event, unless one did.
 * Call it while the event is on its way down.
 */
export function unlessCanceled(event: Event, action: () => void): void {
  const path = event.composedPath();
  const finish = (): void => {
    clearTimeout(timer);
    for (const stop of stops) stop();
    if (!event.defaultPrevented) action();
  };
  const stops = path.map((node) =>
    listen(
      node,
      event.type,
      (heard) => heard === event && (event.cancelBubble || node === path.at(-1)) && finish(),
    ),
  );
  // `stopImmediatePropagation()` keeps the event from all of those.
  const timer = setTimeout(finish);
}
