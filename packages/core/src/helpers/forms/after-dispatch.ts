import { listen } from '../events/listen.js';

/** What waits for the end of each event's dispatch. The fields of a form share the listeners for it. */
const waiting = new WeakMap<Event, (() => void)[]>();

/**
 * Runs an action once every other listener has had its chance to cancel a bubbling event, unless one did.
 * Call it while the event is on its way down.
 */
export function unlessCanceled(event: Event, action: () => void): void {
  if (waiting.get(event)?.push(action)) return;
  const actions = [action];
  const path = event.composedPath();
  waiting.set(event, actions);
  const finish = (): void => {
    waiting.delete(event);
    clearTimeout(timer);
    for (const stop of stops) stop();
    if (!event.defaultPrevented) for (const each of actions) each();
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
