import type { Host } from './host.js';

let queue: Host[] = [];

/** Notes that a host may differ from the DOM. */
export function enqueue(host: Host): void {
  if (host.dirty) return;
  host.dirty = true;
  queue.push(host);
}

export function hasQueued(): boolean {
  return queue.length > 0;
}

export function takeQueued(): Host[] {
  const taken = queue;
  queue = [];
  return taken;
}
