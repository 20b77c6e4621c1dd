// Takes away the attachments that no longer belong on a host, or no longer where they were connected.

import type { Attachment } from '../base/attachment.js';
import type { Host } from '../base/host.js';
import { fold } from '../base/names.js';
import type { Plan } from '../plan/plan.js';
import type { Place } from './attach.js';
import { deliverChangesBeforeRemoval } from './attributes.js';
import { call } from './callbacks.js';
import { collectCallbackChanges } from './reentry.js';

/** Disconnects those that have lost their place, and removes those that are not `kept`. The last goes first. */
export function detachStale(host: Host, kept: readonly Attachment[], place: Place | undefined): void {
  const { attachments } = host;
  for (let index = attachments.length; index--;) {
    const attachment = attachments[index]!;
    if (attachment.root && !staysConnected(attachment, kept, place)) disconnect(host, attachment);
    if (!kept.includes(attachment)) remove(host, attachment);
  }
}

/** The attachments that a plan keeps. One that loses a requirement goes too, as it may hold the old instance. */
export function keptBy(plan: Plan, host: Host): readonly Attachment[] {
  if (plan === host.plan || !host.attachments.length) return host.attachments;
  const lost: string[] = [];
  return host.attachments.filter(({ definition }) => {
    const isKept =
      plan.definitions.includes(definition) && !definition.requires.some((key) => lost.includes(key));
    if (!isKept) lost.push(fold(definition.name));
    return isKept;
  });
}

export function staysConnected(
  attachment: Attachment,
  kept: readonly Attachment[],
  place: Place | undefined,
): boolean {
  return (
    !!place &&
    attachment.root === place.root &&
    attachment.document === place.document &&
    kept.includes(attachment)
  );
}

function disconnect(host: Host, attachment: Attachment): void {
  // Other callbacks may have changed its attributes while it was still connected.
  if (attachment.values) collectCallbackChanges();
  attachment.root = undefined;
  deliverChangesBeforeRemoval(host.element, attachment);
  call(host.element, attachment, 'disconnectedCallback');
}

function remove(host: Host, attachment: Attachment): void {
  call(host.element, attachment, 'removedCallback');
  attachment.instance = undefined;
  delete host.view?.[attachment.definition.name];
}
