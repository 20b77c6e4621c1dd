import type { Owner } from '../shared/errors.js';
import type { EmitOptions } from './emit.js';

/** Dispatches `behavior:name` on the host. */
export function send(owner: Owner, name: string, detail: unknown, options?: EmitOptions): boolean {
  const init = { ...options, bubbles: options?.bubbles ?? true, detail } as CustomEventInit;
  return EventTarget.prototype.dispatchEvent.call(
    owner.element,
    new CustomEvent(`${owner.name}:${name}`, init),
  );
}
