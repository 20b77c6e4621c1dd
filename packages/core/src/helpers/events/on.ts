import { lifecycle } from '../../runtime/api/lifecycle.js';
import { Listener } from './listener.js';
import type { EventFor, EventName } from './types.js';

/** Where and how `on` listens. */
export interface OnOptions {
  /** The host's own window or document, or any event target. Default: the host. */
  target?: 'window' | 'document' | EventTarget | undefined;
  /** Only these keys, such as `'Escape'` or `['mod+k', '/']`. `mod` is ⌘ on Apple devices, else Ctrl. Default: any. */
  keys?: string | readonly string[] | undefined;
  /** Only events from the elements of this ref, as `refs` finds them. The listener gets that element. Default: none. */
  ref?: string | undefined;
  /** Default: `false`. */
  capture?: boolean | undefined;
  /** Default: the browser's. */
  passive?: boolean | undefined;
  /** Stop for good after the first event that passes the selector, the ref and the keys. Default: `false`. */
  once?: boolean | undefined;
}

/**
 * Listens while the behavior is connected. The listener gets the event and the host.
 *
 * @example
 * on(this, 'keydown', () => this.open(), { target: 'window', keys: 'mod+k' });
 * on(this, 'click', () => this.up(), { ref: 'up' });
 */
export function on<Name extends EventName>(
  behavior: object,
  type: Name | readonly Name[],
  listener: (event: EventFor<Name>, host: Element) => unknown,
  options?: OnOptions,
): void;
/**
 * Listens, while the behavior is connected, to the descendants that match a selector, now or later.
 * The listener gets the event and the element that matched.
 *
 * @example
 * on(this, 'click', 'button', (event, button) => this.choose(button.value));
 */
export function on<Name extends EventName, Selector extends string>(
  behavior: object,
  type: Name | readonly Name[],
  selector: Selector,
  listener: (
    event: EventFor<Name>,
    match: Selector extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Selector] : Element,
  ) => unknown,
  options?: OnOptions,
): void;
export function on(behavior: object, type: string | readonly string[], ...rest: unknown[]): void {
  const selector = typeof rest[0] === 'string' ? (rest.shift() as string) : undefined;
  const [listener, options] = rest as [(event: Event, match: Element) => unknown, OnOptions?];
  lifecycle(behavior, new Listener(behavior, type, selector, listener, options));
}
