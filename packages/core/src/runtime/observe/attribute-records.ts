import { observedBy } from '../base/attachment.js';
import { getAttribute } from '../base/dom.js';
import { ATTRIBUTE_CHANGES, COMPARISON, type Host } from '../base/host.js';
import { enqueue } from './queue.js';

/** Keeps an attribute's change for each attachment that observes it, and queues the host to deliver it. */
export function recordAttributeChange(host: Host, name: string, oldValue: string | null): void {
  for (const attachment of host.attachments) {
    if (!observedBy(attachment).includes(name)) continue;
    // One that is not connected hears only the value that it finds when it connects.
    enqueue(host, attachment.root ? ATTRIBUTE_CHANGES : COMPARISON);
    if (!attachment.root) continue;

    const change = { name, value: getAttribute.call(host.element, name), afterRemoval: attachment.moved };
    // A record has no new value. It is the next record's old one, or the present one.
    const previous = attachment.changes?.findLast((earlier) => earlier.name === name);
    if (previous) previous.value = oldValue;
    if (attachment.changes) attachment.changes.push(change);
    else attachment.changes = [change];
  }
}
