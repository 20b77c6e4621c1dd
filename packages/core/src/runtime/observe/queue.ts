import type { Host } from './host.js';
import { state } from './state.js';

let queue: Host[] = [];

/** Notes that a host may differ from the DOM. */
export function enqueue(host: Host, dirty: true | 'attributes' = true): void {
  if (!host.dirty) queue.push(host);
  if (host.dirty !== true) host.dirty = dirty;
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
