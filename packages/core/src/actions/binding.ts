import { keyFilter } from '../helpers/events/key-filter.js';
import { listen } from '../helpers/events/listen.js';
import { attempt } from '../helpers/shared/errors.js';
import { engine } from '../runtime/api/engine.js';
import { getRootNode, matches, ownerDocument, shadowHost } from '../runtime/base/dom.js';
import { BehaviorError, reportError } from '../runtime/base/errors.js';
import type { Descriptor } from './descriptor.js';
import { paramsOf } from './params.js';
import { findTarget } from './target.js';
import type { Action } from './types.js';

/** The usual event of the first selector that matches. For any other element, it is `click`. */
const USUAL_EVENTS = [
  ['input:not([type=submit],[type=button],[type=reset],[type=image]),textarea', 'input'],
  ['select', 'change'],
  ['form', 'submit'],
  ['details', 'toggle'],
] as const;

/** One descriptor on one element. */
export class Binding {
  readonly descriptor: Descriptor;
  readonly #element: Element;
  /** Has something in it while it listens. */
  #stops: (() => void)[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** A call that waits is made only if this is still what it was. */
  #cancels = 0;
  /** It has had its one event. */
  #done: boolean | undefined;
  /** The last problem, which an event such as `scroll` would otherwise report without end. */
  #reported: string | undefined;

  constructor(element: Element, descriptor: Descriptor) {
    this.#element = element;
    this.descriptor = descriptor;
    // Later, as the runtime is reading mutation records, and a report runs the page's code.
    if (descriptor.problem) queueMicrotask(() => this.#report('invalid-action', descriptor.problem!));
  }

  start(): void {
    const element = this.#element;
    const { problem, target, outside, capture, prevent, passive = prevent && false } = this.descriptor;
    if (problem) return;
    const type =
      this.descriptor.type ??
      USUAL_EVENTS.find(([selector]) => matches.call(element, selector))?.[1] ??
      'click';
    if (!outside) {
      const document = ownerDocument.call(element);
      const source = target === 'window' ? document.defaultView! : target ? document : element;
      this.#stops = [listen(source, type, (event) => this.#hear(event), { capture, passive })];
      return;
    }
    // At each root on the way up, as a shadow root keeps some events in, and a closed one hides their path.
    // Capturing, so that it hears what the page stops, and not the click that has just shown the element.
    for (let node: Node | undefined = element; node; node = shadowHost(getRootNode.call(node))) {
      const inside = node;
      const listener = (event: Event): unknown => event.composedPath().includes(inside) || this.#hear(event);
      this.#stops.push(listen(getRootNode.call(node), type, listener, { capture: true, passive }));
    }
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Drops the calls that wait for a debounce or for a download. */
  cancel(): void {
    this.#cancels++;
  }

  #hear(event: Event): void {
    const element = this.#element;
    const { name, key, self, prevent, stop, once } = this.descriptor;
    if (this.#done || (self && event.target !== element)) return;
    if (key && !keyFilter(key)!(event as KeyboardEvent)) return;
    // An action that cannot work leaves a link or a form to do what it does without script.
    const call = this.#prepare(event, { element, params: paramsOf(element, name) });
    if (!call) return;
    this.#done = once;
    if (prevent) event.preventDefault();
    if (stop) event.stopPropagation();
    call();
  }

  /** Gives the function that delivers an event, now or when its time comes, or else reports why there is none. */
  #prepare(event: Event, action: Action): (() => void) | void {
    const { name, method, debounce } = this.descriptor;
    const { host, attachment, handler, problem } = findTarget(this.#element, this.descriptor);
    // The search has brought the element up to date, and it may have left or changed since the observer last ran.
    if (!this.#stops.length) return;
    const cancels = this.#cancels;
    if (!handler) {
      const retry = (): unknown => cancels === this.#cancels && this.#prepare(event, action)?.();
      if (host && !attachment && engine.state.postponeAction?.(host, name, retry)) return () => {};
      return this.#report(attachment?.instance ? 'unknown-action' : 'missing-host', problem!);
    }

    const call = (): void => {
      const { instance, definition } = attachment!;
      if (cancels !== this.#cancels || !instance) return;
      const owner = { element: host!.element, name: definition.name };
      attempt(owner, `action "${method}"`, () => handler.call(instance, event, action));
    };
    if (debounce === undefined) return call;
    return () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(call, debounce);
    };
  }

  #report(code: string, problem: string): void {
    if (problem === this.#reported) return;
    this.#reported = problem;
    const { text, name } = this.descriptor;
    const where = { element: this.#element, behavior: name || undefined };
    reportError(new BehaviorError(code, `does "${text.slice(0, 80)}", but ${problem.slice(0, 240)}`, where));
  }
}
