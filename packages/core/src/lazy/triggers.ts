import { read } from '../runtime/base/dom.js';
import { isHappyDOM } from '../runtime/base/happy-dom.js';

/** Calls `fire` when it is time to load for an element, perhaps more than once. Gives a function that cancels. */
type Trigger = (element: Element, fire: () => void) => (() => void) | void;

/** A page that is never idle still gets its behaviors. */
const IDLE_TIMEOUT_MS = 2000;
/** For browsers without `requestIdleCallback`. */
const IDLE_FALLBACK_MS = 200;

/** The pointer's arrival gives the download a start on the click. A screen reader may send only the click. */
const INTERACTIONS = ['pointerenter', 'pointerdown', 'focusin', 'keydown', 'click'];

export const triggers = { seen, visible, idle, interaction } satisfies Record<string, Trigger>;

function seen(_element: Element, fire: () => void): void {
  fire();
}

const awaitingView = new WeakMap<Element, Set<() => void>>();
let viewObserver: IntersectionObserver | undefined;

function visible(element: Element, fire: () => void): (() => void) | void {
  // A simulated DOM has no viewport.
  if (isHappyDOM || !globalThis.IntersectionObserver) return fire();
  const observer = (viewObserver ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) for (const each of awaitingView.get(target) ?? []) each();
    }
  }));
  const waiting = awaitingView.get(element) ?? new Set();
  awaitingView.set(element, waiting.add(fire));
  // Only a new observation tells of an element that is in view already.
  observer.unobserve(element);
  observer.observe(element);
  return () => {
    waiting.delete(fire);
    if (!waiting.size) observer.unobserve(element);
  };
}

const awaitingIdle = new Set<() => void>();

function idle(_element: Element, fire: () => void): () => void {
  const fireAll = (): void => {
    for (const each of awaitingIdle) if (awaitingIdle.delete(each)) each();
  };
  if (!awaitingIdle.size) {
    if (typeof requestIdleCallback === 'function') requestIdleCallback(fireAll, { timeout: IDLE_TIMEOUT_MS });
    else setTimeout(fireAll, IDLE_FALLBACK_MS);
  }
  awaitingIdle.add(fire);
  return () => awaitingIdle.delete(fire);
}

/** So that what a loaded behavior requires does not wait for a second interaction. */
const used = new WeakSet<Element>();

function interaction(element: Element, fire: () => void): () => void {
  const listener = (): void => {
    used.add(element);
    fire();
  };
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    // Capturing, as the content may stop the event. From the prototype, as a form's fields shadow its members.
    for (const type of INTERACTIONS) read(element, method).call(element, type, listener, true);
  };
  each('addEventListener');
  if (used.has(element)) fire();
  return () => each('removeEventListener');
}
