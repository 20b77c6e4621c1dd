/**
 * Runs an action when the browser would run a default one: after the event's last listener, unless one prevented it.
 * Call it from a capturing listener. An event that is stopped on its way down, or immediately, gives no such moment.
 * The action is then dropped, or with `evenLate` it runs in the next task.
 */
export function afterListeners(event: Event, action: () => void, { evenLate = false } = {}): void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : path[0];
  const waiting = new AbortController();
  const finish = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    if (!event.defaultPrevented) action();
  };
  const listener = (heard: Event): void => {
    if (heard === event && (event.cancelBubble || event.currentTarget === last)) finish();
  };
  for (const target of path) {
    EventTarget.prototype.addEventListener.call(target, event.type, listener, { signal: waiting.signal });
  }
  setTimeout(() => (evenLate ? finish() : waiting.abort()));
}
