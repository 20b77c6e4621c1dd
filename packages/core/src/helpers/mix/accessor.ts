import { attachmentOf, currentHost } from '../../runtime/api/find.js';
import { isNode } from '../../runtime/base/dom.js';
import type { Host } from '../../runtime/base/host.js';
import { holdWrite, heldWrite } from './early-values.js';
import { holderOf, type Members } from './holder.js';

/** An element's member that stands for a behavior's. Only a read can tell a method, as the class may come later. */
export function accessor(name: string, member: string): PropertyDescriptor {
  const holderOn = (host: Host): Members =>
    holderOf({ element: host.element, name }, attachmentOf(host, name), member);

  function method(this: Element, ...args: unknown[]): unknown {
    return (holderOn(currentHost(this))[member] as (...args: unknown[]) => unknown)(...args);
  }

  return {
    configurable: true,
    get(this: Element): unknown {
      // Frameworks and tools read members of prototypes.
      if (!isNode(this)) return undefined;
      const host = currentHost(this);
      const held = heldWrite(host, member);
      if (held) return held.value;
      const holder = holderOn(host);
      const value = holder[member];
      return typeof value === 'function' && isMethod(holder, member) ? method : value;
    },
    set(this: Element, value: unknown): void {
      const host = currentHost(this);
      if (isAwaited(host, name) || heldWrite(host, member)) holdWrite(host, { name, member, value });
      else holderOn(host)[member] = value;
    },
  };
}

/** Whether a behavior has no instance yet, and may still get one. */
function isAwaited(host: Host, name: string): boolean {
  const attachment = attachmentOf(host, name);
  return attachment ? !attachment.instance && !attachment.error : !!host.plan?.missing.length;
}

/** A function in a field or behind a getter is a value, such as a callback, and is given back as it is. */
function isMethod(instance: object, member: string): boolean {
  let holder = instance;
  while (!Object.hasOwn(holder, member)) holder = Object.getPrototypeOf(holder) as object;
  return holder !== instance && 'value' in Object.getOwnPropertyDescriptor(holder, member)!;
}
