import { lifecycle } from '../../runtime/api/lifecycle.js';
import { on, type OnOptions } from './on.js';
import { send } from './send.js';
import type { EventName } from './types.js';

/** Which events `relay` re-sends, and as what. */
export interface RelayOptions extends OnOptions {
  /** The name after `behavior:`. Default: the inner event's, without a `behavior:` of its own. */
  as?: string | undefined;
  /** Only events from descendants that match. Default: any. */
  selector?: string | undefined;
  /** The new event leaves the shadow root that the host is in. Default: `false`. */
  composed?: boolean | undefined;
  /** The new name starts with `behavior:`. Turn it off for a plain name, such as `change`. Default: `true`. */
  prefix?: boolean | undefined;
}

/**
 * Re-sends an inner event from the host, as the behavior's own. Its `detail` is that of an inner `CustomEvent`,
 * or else the inner event. Canceling it cancels the inner one.
 *
 * @example
 * relay(this, 'input', { selector: 'textarea', as: 'edit' });
 */
export function relay(behavior: object, type: EventName, options: RelayOptions = {}): void {
  const owner = lifecycle(behavior);
  const { as = type.replace(/.*:/, ''), selector = '', composed, prefix } = options;
  let sending = false;

  const resend = (event: Event): void => {
    // The new event may have the very type that is listened to.
    if (sending) return;
    const isCustom = 'initCustomEvent' in event;
    const detail: unknown = isCustom ? (event as CustomEvent).detail : event;
    sending = true;
    if (!send(owner, as, detail, { cancelable: event.cancelable, composed, prefix })) event.preventDefault();
    sending = false;
  };
  on(behavior, type, selector, resend, options);
}
