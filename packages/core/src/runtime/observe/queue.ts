// The work that is waiting. Any stage can add to it, and only the scheduler takes from it.

import { COMPARISON, type Host, NOTHING, type Work } from '../base/host.js';
import { state } from '../base/state.js';

let queue: Host[] = [];
let isScanRequested = false;
let schedule: (() => void) | undefined;

/** Names the function that has the queue worked off soon. Until then, the page is not observed, and no work waits. */
export function setScheduler(scheduler: () => void): void {
  schedule = scheduler;
}

/** Notes that a host may differ from the DOM. */
export function enqueue(host: Host, work: Work = COMPARISON): void {
  if (host.due === NOTHING) queue.push(host);
  if (host.due < work) host.due = work;
  state.onQueued?.(host);
}

export function hasQueued(): boolean {
  return queue.length > 0;
}

export function takeQueued(): Host[] {
  const taken = queue;
  queue = [];
  return taken;
}

/** Has the queued hosts updated, soon. */
export function requestFlush(): void {
  schedule?.();
}

/** Has every host looked at again, soon. Many calls make one scan. */
export function requestScan(): void {
  isScanRequested = !!schedule;
  requestFlush();
}

/** Returns whether there was a request. */
export function takeScanRequest(): boolean {
  const wasRequested = isScanRequested;
  isScanRequested = false;
  return wasRequested;
}
