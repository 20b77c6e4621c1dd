import { isFromOverlay, originOf } from '../../shared/dom.js';
import { needsKey } from '../../shared/inner-keys.js';
import { type Axis, scrolls } from '../../shared/scrolling.js';
import { DragGesture } from './drag-gesture.js';
import { WHEEL_PAUSE, WheelGesture } from './wheel-gesture.js';

/** What gestures act on. Distances and directions are positive towards the next item. */
export interface SwipeTarget {
  readonly host: HTMLElement;
  readonly list: Element;
  readonly axis: Axis;
  /** -1 where the next item is to the left. */
  sign(): number;
  size(): number;
  canStep(direction: number): boolean;
  move(distance: number): void;
  /** Ends the gesture with a step, or with none for 0. */
  end(direction: number): void;
}

/** The pixels in a line, for wheels that count in lines. */
const LINE = 20;

/** Pointers that an inner host has taken. */
const taken = new WeakSet<Event>();

/** Follows fingers and pens until the signal aborts. */
export function listenForDrags(target: SwipeTarget, signal: AbortSignal): void {
  let cancel: (() => void) | undefined;
  signal.addEventListener('abort', () => cancel?.());
  const start = (down: PointerEvent): void => {
    // A second finger makes it a pinch.
    cancel?.();
    if (down.pointerType === 'mouse' || !down.isPrimary || down.button || taken.has(down)) return;
    if (needsKey(originOf(down), 'ArrowLeft') || isClaimed(down, target)) return;
    taken.add(down);
    cancel = drag(down, target);
  };
  target.host.addEventListener('pointerdown', start, { signal });
}

/** Follows one pointer. Returns the function that gives up on it. */
function drag(down: PointerEvent, target: SwipeTarget): () => void {
  const document = target.host.ownerDocument;
  const gesture = new DragGesture(down.timeStamp);
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  const sign = target.sign();
  const end = (direction: number): void => {
    if (controller.signal.aborted) return;
    controller.abort();
    if (gesture.isAlong) target.end(direction);
  };
  const listen = (
    type: `pointer${'move' | 'up' | 'cancel'}`,
    listener: (event: PointerEvent) => void,
  ): void =>
    document.addEventListener(
      type,
      (event) => event.pointerId === down.pointerId && listener(event),
      options,
    );

  listen('pointermove', ({ clientX, clientY, timeStamp }) => {
    const [x, y] = [down.clientX - clientX, down.clientY - clientY];
    const [along, across] = target.axis === 'horizontal' ? [x, y] : [y, x];
    gesture.move(sign * along, across, timeStamp);
    if (gesture.isAlong) target.move(gesture.distance);
  });
  listen('pointerup', ({ timeStamp }) => {
    if (gesture.isAlong) swallowClick(document);
    end(gesture.end(target.size(), timeStamp));
  });
  listen('pointercancel', () => end(0));
  // A pen would otherwise pick up an image, or select text.
  if (down.pointerType === 'pen') {
    for (const type of ['dragstart', 'selectstart']) {
      document.addEventListener(type, (event) => event.preventDefault(), options);
    }
  }
  return () => end(0);
}

/** A pen clicks where it lifts, however far it has come. */
function swallowClick(document: Document): void {
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  const swallow = (event: Event): void => {
    if (!event.isTrusted) return;
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener('click', swallow, options);
  document.addEventListener('pointerdown', () => controller.abort(), options);
  setTimeout(() => controller.abort());
}

/** Follows trackpads and wheels until the signal aborts. */
export function listenForWheels(target: SwipeTarget, signal: AbortSignal): void {
  const gesture = new WheelGesture();
  let timer: number | undefined;
  const rest = (): void => {
    clearTimeout(timer);
    if (timer !== undefined) target.end(0);
    timer = undefined;
  };
  const roll = (event: WheelEvent): void => {
    // A pinch on a trackpad comes as a wheel with Ctrl.
    if (event.defaultPrevented || event.ctrlKey || isClaimed(event, target)) return;
    const unit = [1, LINE, target.size()][event.deltaMode]!;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    if (!x && !y) return;
    const [travel, across] = target.axis === 'horizontal' ? [x, y] : [y, x];
    const along = target.sign() * travel;
    // Past its ends, a vertical list must not keep the page from scrolling.
    if (target.axis === 'vertical' && timer === undefined && !target.canStep(along)) return;
    const step = gesture.push(along, across, event.timeStamp);
    if (gesture.isAcross) return rest();
    event.preventDefault();
    clearTimeout(timer);
    timer = setTimeout(rest, WHEEL_PAUSE);
    if (step) target.end(step);
    else target.move(gesture.travel);
  };
  target.host.addEventListener('wheel', roll, { signal, passive: false });
  signal.addEventListener('abort', rest);
}

/** Whether something in an item has the gesture for itself: an overlay, or what scrolls along the axis. */
function isClaimed(event: Event, { host, list, axis }: SwipeTarget): boolean {
  const path = event.composedPath() as Element[];
  const inner = path.slice(0, path.indexOf(path.includes(list) ? list : host));
  return (
    isFromOverlay(event, list) ||
    inner.some((node) => node.nodeType === Node.ELEMENT_NODE && scrolls(node, axis))
  );
}
