import type { Patches } from 'hasa';
import { afterListeners } from '../after-listeners.js';
import { flatContains, flatElements } from '../../shared/flat-tree.js';
import { type FocusTarget, focusedElement, isInert, isUnderModalDialog } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';
import { rootsOf } from '../../shared/roots.js';
import { Guards } from './guards.js';
import type { ReturnPoint } from './return-point.js';
import { type Direction, isRadio, isRendered, nextStop, tabStops } from './tab-stops.js';

/** Keeps focus in one container, whenever `isInCharge()` says so. */
export class Trap {
  readonly container: Element;
  /** Where focus goes on release. */
  returnTo: ReturnPoint;
  readonly #isInCharge: () => boolean;
  readonly #patches: Patches;
  readonly #listening = new AbortController();
  readonly #guards: Guards;
  /** The elements up to the one that last had focus, so that its place is known after it is removed. */
  #trail: Element[] = [];
  /** The direction of the Tab that the browser is carrying out. */
  #tab: Direction | undefined;

  constructor(container: Element, patches: Patches, returnTo: ReturnPoint, isInCharge: () => boolean) {
    this.container = container;
    this.returnTo = returnTo;
    this.#patches = patches;
    this.#isInCharge = isInCharge;
    this.#guards = new Guards(container, patches, (direction) => this.#wrap(direction));

    const options = { capture: true, signal: this.#listening.signal };
    const view = container.ownerDocument.defaultView;
    view?.addEventListener('keydown', (event) => this.#onKeyDown(event), options);
    view?.addEventListener('keyup', () => this.#endTab(), options);
    view?.addEventListener('pointerdown', () => this.#endTab(), options);
    view?.addEventListener('blur', () => setTimeout(() => this.#onFrameFocus()), { signal: options.signal });
    // A move inside a shadow root is not heard outside it.
    for (const root of rootsOf(container)) root.addEventListener('focusin', () => this.#onFocus(), options);
  }

  get hasFocus(): boolean {
    return flatContains(this.container, focusedElement(this.container));
  }

  /** Whether focus can go there at all: it is shown, not inert, and not under a native modal dialog. */
  get isReachable(): boolean {
    const { container } = this;
    return !isUnderModalDialog(container) && !isInert(container) && isShown(container);
  }

  /** Brings focus in: to where it last was, the `autofocus` element, the first stop, or the container. */
  enter(): void {
    const { container } = this;
    // A dialog takes focus itself when its controls are slotted, as the browser may not look there.
    const fellShort =
      focusedElement(container) === container && matches(container, 'dialog') && !this.#trail.length;
    if (this.hasFocus && !fellShort) return this.#remember();
    const preferred = flatElements(container).filter((element) => matches(element, '[autofocus]'));
    if (![...this.#trail.slice(-1), ...preferred].some((element) => this.#focus(element)))
      this.#wrap('forward');
  }

  dispose(): void {
    this.#listening.abort();
    this.#endTab();
    this.#patches.undo(this.container, 'tabindex');
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || event.ctrlKey || event.metaKey || event.isComposing || !this.#isInCharge())
      return;
    const direction = event.shiftKey ? 'backward' : 'forward';
    this.#endTab();
    if (this.hasFocus) this.#remember();
    this.#tab = direction;
    afterListeners(event, () => {
      if (this.#isInCharge() && this.#steer(direction)) event.preventDefault();
    });
  }

  /** Moves focus where the browser would get it wrong, and says whether it did. */
  #steer(direction: Direction): boolean {
    const { container } = this;
    const focused = focusedElement(container);
    // A tabindex of -1 on a shadow host would hide all that is in it from Tab.
    const onHost = focused === container && !!container.shadowRoot;
    if (!focused || !this.hasFocus || onHost) return this.#step(direction);

    const stops = tabStops(container, focused);
    const outOfOrder = isRadio(focused) || stops.some(({ tabIndex }) => tabIndex > 0);
    if (outOfOrder || (direction === 'backward' && focused === container)) return this.#step(direction);
    if (!nextStop(container, stops, focused, { direction })) this.#guards.place(direction);
    return false;
  }

  #onFocus(): void {
    const focused = focusedElement(this.container);
    if (!focused || this.#guards.has(focused)) return;
    const tab = this.#tab;
    this.#endTab();
    if (this.hasFocus) {
      if (focused !== this.container) this.#patches.undo(this.container, 'tabindex');
      this.#remember();
    } else if (this.#isInCharge()) {
      if (tab) this.#step(tab);
      else this.enter();
    }
  }

  /** Keys in a frame are not heard here, so both ends are guarded for as long as it has focus. */
  #onFrameFocus(): void {
    if (focusedElement(this.container)?.localName !== 'iframe' || !this.#isInCharge()) return;
    this.#endTab();
    this.enter();
    if (focusedElement(this.container)?.localName !== 'iframe') return;
    this.#guards.place('backward');
    this.#guards.place('forward');
  }

  /** Goes on from where focus last was. */
  #step(direction: Direction): boolean {
    const { container } = this;
    const from = this.#trail.findLast((element) => flatContains(container, element));
    const gone = from !== this.#trail.at(-1);
    const next = from && nextStop(container, this.#stops(from), from, { direction, gone });
    return (!!next && this.#focus(next, { byTab: true })) || this.#wrap(direction);
  }

  #wrap(direction: Direction): boolean {
    const stops = this.#stops();
    if (direction === 'backward') stops.reverse();
    if (stops.some((stop) => this.#focus(stop, { byTab: !!this.#tab }))) return true;
    this.#patches.suggest(this.container, 'tabindex', '-1');
    return this.#focus(this.container);
  }

  #stops(current?: Element): FocusTarget[] {
    if (this.container.shadowRoot) this.#patches.undo(this.container, 'tabindex');
    return tabStops(this.container, current).filter((stop) => !this.#guards.has(stop));
  }

  /** Says whether focus is now inside. Like the browser's own Tab, `byTab` selects the text of a field. */
  #focus(element: Element, { byTab = false } = {}): boolean {
    if (!flatContains(this.container, element)) return false;
    const before = focusedElement(this.container);
    (element as FocusTarget).focus();
    const after = focusedElement(this.container);
    if (!this.hasFocus || (after === before && after !== element)) return false;
    if (byTab && after?.localName === 'input') (after as HTMLInputElement).select();
    this.#onFocus();
    return true;
  }

  #remember(): void {
    const elements = flatElements(this.container);
    this.#trail = elements.slice(0, elements.indexOf(focusedElement(this.container)!) + 1);
  }

  #endTab(): void {
    this.#tab = undefined;
    this.#guards.clear();
  }
}

function isShown(element: Element): boolean {
  if (getComputedStyle(element).display !== 'contents') return isRendered(element);
  return flatElements(element).some(isRendered);
}
