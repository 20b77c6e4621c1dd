import { matches, ownerDocument } from '../../runtime/dom.js';
import { lifecycle } from '../../runtime/lifecycle.js';
import { attempt, errorOf } from '../shared/errors.js';
import { findDelegate } from './delegate.js';
import { keyFilter } from './key-filter.js';
import { listen } from './listen.js';
import type { EventFor, EventName } from './types.js';

/** Where and how `on` listens. */
export interface OnOptions {
  /** The host's own window or document, or any event target. Default: the host. */
  target?: 'window' | 'document' | EventTarget | undefined;
  /** Only these keys, such as `'Escape'` or `['mod+k', '/']`. `mod` is ⌘ on Apple devices, else Ctrl. Default: any. */
  keys?: string | readonly string[] | undefined;
  /** Default: `false`. */
  capture?: boolean | undefined;
  /** Default: the browser's. */
  passive?: boolean | undefined;
  /** Stop for good after the first event that passes the selector and the keys. Default: `false`. */
  once?: boolean | undefined;
}

/**
 * Listens while the behavior is connected. The listener gets the event and the host.
 *
 * @example
 * on(this, 'keydown', () => this.open(), { target: 'window', keys: 'mod+k' });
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
  const [listener, options = {}] = rest as [(event: Event, match: Element) => unknown, OnOptions?];
  const owner = lifecycle(behavior);
  const { element } = owner;
  const { target = element, keys, capture = false, passive, once } = options;
  const filters = keys === undefined ? keys : [keys].flat().map(keyFilter);
  // Some events, such as `focus`, do not bubble. Delegation catches those on their way down.
  const phases = selector && !capture ? [false, true] : [capture];
  let stops: (() => void)[] = [];
  let done: boolean | undefined;
  if (typeof listener !== 'function')
    throw errorOf(owner, 'invalid-listener', `needs a function to call on "${String(type)}".`);
  // A bad selector throws here, and not at each event.
  if (selector) matches.call(element, selector);

  const handler = (phase: boolean) => (event: Event) => {
    if (done || (phases[1] && event.bubbles === phase)) return;
    if (filters && !filters.some((test) => test(event as KeyboardEvent))) return;
    const match = selector ? findDelegate(event, selector, element) : element;
    if (!match) return;
    done = once;
    attempt(owner, `${event.type} listener`, () => listener.call(behavior, event, match));
  };

  lifecycle(behavior, {
    connectedCallback() {
      const document = ownerDocument.call(element);
      const source = target === 'window' ? document.defaultView : target === 'document' ? document : target;
      stops = [type]
        .flat()
        .flatMap((name) =>
          phases.map((phase) => listen(source!, name, handler(phase), { capture: phase, passive })),
        );
    },
    disconnectedCallback() {
      for (const stop of stops) stop();
    },
  });
}
