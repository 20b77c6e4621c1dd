import type { Owner } from '../shared/errors.js';
import type { EmitOptions } from './emit.js';

/** Dispatches `behavior:name` on the host, or just `name` with `prefix: false`. */
export function send(owner: Owner, name: string, detail: unknown, options?: EmitOptions): boolean {
  const type = options?.prefix === false ? name : `${owner.name}:${name}`;
  const init = { ...options, bubbles: options?.bubbles ?? true, detail } as CustomEventInit;
  return EventTarget.prototype.dispatchEvent.call(owner.element, new CustomEvent(type, init));
}
