import { lifecycle } from 'hasa';

/** Whether a host is connected and whole, and a way to ask for another update. */
export interface Settling {
  readonly ready: boolean;
  readonly schedule: () => void;
}

/**
 * Calls `update` a microtask after the host is connected and parsed. The behaviors of its descendants have attached
 * by then, so their tab stops are there.
 */
export function whenSettled(behavior: object, update: () => void): Settling {
  let connected = false;
  let parsed = false;
  const schedule = (): void => queueMicrotask(update);
  lifecycle(behavior, {
    connectedCallback() {
      connected = true;
      schedule();
    },
    childrenReadyCallback() {
      parsed = true;
      schedule();
    },
    disconnectedCallback: () => (connected = false),
  });
  return {
    get ready() {
      return connected && parsed;
    },
    schedule,
  };
}
