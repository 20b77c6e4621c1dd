import { ownerOf } from '../shared/owner-of.js';
import { send } from './send.js';

/** How `emit` sends an event. */
export interface EmitOptions {
  /** Listeners may call `preventDefault()`, which makes `emit` return `false`. Default: `false`. */
  cancelable?: boolean | undefined;
  /** The event leaves the shadow root that the host is in. Default: `false`. */
  composed?: boolean | undefined;
  /** Default: `true`. */
  bubbles?: boolean | undefined;
}

/**
 * Sends a bubbling `CustomEvent` named `behavior:name` from the host. Returns `false` if a listener canceled it.
 * Declare the event in `BehaviorEventMap` to type its listeners.
 *
 * @example
 * if (emit(this, 'dismiss', { reason }, { cancelable: true })) this.close();
 */
export function emit(behavior: object, name: string, detail?: unknown, options?: EmitOptions): boolean {
  return send(ownerOf(behavior), name, detail, options);
}
