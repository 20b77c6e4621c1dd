// A callback can change any host, and by reading one it starts an update inside the update that called it.
// This file knows what is under way. The rules are in ../README.md.

import type { Attachment } from '../base/attachment.js';
import { type Host, NOTHING } from '../base/host.js';
import { collectRecords, type Writer } from '../observe/observer.js';

/** The hosts that are being updated, outermost first. */
export const updatingHosts: Host[] = [];

/** The attachments whose constructor or callback has not returned, outermost first. */
const runningAttachments: Attachment[] = [];

/** How often a behavior's code has been called. While this stays the same, the page cannot have changed. */
export let callCount = 0;
let callCountWhenCollected = 0;

export function beginCall(attachment: Attachment): void {
  runningAttachments.push(attachment);
  callCount++;
}

export function endCall(): void {
  runningAttachments.pop();
}

export function isRunning(attachment: Attachment): boolean {
  return runningAttachments.includes(attachment);
}

/** Who made the changes that have not been collected. */
export function currentWriter(): Writer {
  return updatingHosts.length ? 'callbacks' : 'page';
}

/** Queues the hosts that callbacks have changed. It costs nothing if no callback has run since the last time. */
export function collectCallbackChanges(): void {
  if (callCountWhenCollected === callCount) return;
  callCountWhenCollected = callCount;
  collectRecords('callbacks');
}

/** Collects what callbacks have changed, and returns whether the pass that looked at this host may go on. */
export function confirmUnchanged(host: Host): boolean {
  collectCallbackChanges();
  return host.due === NOTHING;
}
