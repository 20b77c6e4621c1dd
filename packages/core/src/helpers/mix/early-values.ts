// Values that were written to an element before its behavior was there to take them.

import { engine } from '../../runtime/api/engine.js';
import { attachmentOf } from '../../runtime/api/find.js';
import { reportError } from '../../runtime/base/errors.js';
import type { Host } from '../../runtime/base/host.js';
import { attempt } from '../shared/errors.js';
import { holderOf } from './holder.js';

/** A write to a forwarded member. */
export interface Write {
  /** Of the behavior. */
  readonly name: string;
  readonly member: string;
  readonly value: unknown;
}

/** The last write to each member, in the order that they were made. */
const held = new WeakMap<Host, Map<string, Write>>();

/** A value that was set before an element's upgrade hides the forwarded member, so it is set again. */
export function passOnEarlyValues(element: Element, members: readonly string[]): void {
  for (const member of members) {
    const value: unknown = Reflect.get(element, member);
    if (!Reflect.deleteProperty(element, member)) continue;
    // One value that is refused does not cost the others.
    try {
      Reflect.set(element, member, value);
    } catch (error) {
      reportError(error);
    }
  }
}

/** Keeps a write until its behavior attaches. */
export function holdWrite(host: Host, write: Write): void {
  const writes = held.get(host) ?? new Map<string, Write>();
  writes.delete(write.member);
  held.set(host, writes.set(write.member, write));
  engine.state.listeners.add(deliverWrites);
}

/** The write to a member that is still waiting. */
export function heldWrite(host: Host, member: string): Write | undefined {
  return held.get(host)?.get(member);
}

function deliverWrites(host: Host): void {
  const writes = held.get(host);
  for (const { name, member, value } of writes?.values() ?? []) {
    const attachment = attachmentOf(host, name);
    if (!attachment?.instance) continue;
    writes!.delete(member);
    const owner = { element: host.element, name };
    attempt(owner, `setter of "${member}"`, () => void (holderOf(owner, attachment, member)[member] = value));
  }
}
