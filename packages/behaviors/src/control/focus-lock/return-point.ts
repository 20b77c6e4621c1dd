import { flatContains, flatElements, flatParent } from '../../shared/flat-tree.js';
import { type FocusTarget, focusedElement } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';
import { isRendered, tabStops } from './tab-stops.js';

/** An element, and what stood around it. */
interface Place {
  readonly element: Element;
  readonly parent: Element;
  readonly previous: Element | null;
  readonly next: Element | null;
}

const CONTROLLING = ['popovertarget', 'commandfor', 'aria-controls'];

/** Where focus goes when a lock ends. It notes an element's place, since the element may be gone or hidden by then. */
export class ReturnPoint {
  readonly element: FocusTarget | undefined;
  /** Of the element, and then of each ancestor. */
  readonly #places: Place[] = [];

  constructor(element: FocusTarget | undefined) {
    this.element = element;
    for (let at: Element | undefined = element, parent; at && (parent = flatParent(at)); at = parent) {
      this.#places.push({
        element: at,
        parent,
        previous: at.previousElementSibling,
        next: at.nextElementSibling,
      });
    }
  }

  /** Moves focus to the element, or else to the best that is left outside `container`. */
  focus(container: Element): void {
    if (this.element && tryFocus(this.element)) return;
    const focused = focusedElement(container.ownerDocument.documentElement);
    if (focused && !flatContains(container, focused)) return;
    for (const substitute of this.#substitutes(container)) {
      if (!flatContains(container, substitute) && tryFocus(substitute)) return;
    }
  }

  *#substitutes(container: Element): Generator<Element> {
    if (!this.element || flatContains(container, this.element)) return yield* controllersOf(container);
    const index = this.#places.findIndex(({ parent }) => parent.isConnected);
    const place = this.#places[index];
    if (!place || isOnAnotherPage(place)) return;

    // The server may have rendered the same control anew.
    const twin = (place.parent.getRootNode() as Document).getElementById(this.element.id);
    if (twin) yield twin;
    for (const { element } of this.#places) {
      if (!isRendered(element)) yield* controllersOf(element);
    }
    for (const { parent } of this.#places.slice(index)) yield* stopsNear(place, parent);
  }
}

/** Says whether focus went there, or to where the element passes it on. */
function tryFocus(element: Element): boolean {
  if (!element.isConnected || !isRendered(element)) return false;
  const before = focusedElement(element);
  (element as FocusTarget).focus();
  const after = focusedElement(element);
  return after === element || (!!after && after !== before);
}

/** The buttons that open an element, such as a menu. */
function controllersOf(element: Element): Element[] {
  const id = Element.prototype.getAttribute.call(element, 'id');
  if (!id || !element.isConnected) return [];
  const selector = CONTROLLING.map((name) => `[${name}~="${CSS.escape(id)}"]`).join();
  return [...(element.getRootNode() as ParentNode).querySelectorAll(selector)];
}

/** The stops in `scope` after a place, and then those before it, nearest first. */
function stopsNear({ element, parent, previous, next }: Place, scope: Element): Element[] {
  const elements = flatElements(scope);
  const stays = (each: Element | null): each is Element => !!each && flatParent(each) === parent;
  const following = [element, next].find(stays);
  const preceding = stays(previous) ? flatElements(previous).at(-1)! : parent;
  const start = following ? elements.indexOf(following) : elements.indexOf(preceding) + 1;
  const later = new Set(elements.slice(start));
  const stops = tabStops(scope);
  return [...stops.filter((stop) => later.has(stop)), ...stops.filter((stop) => !later.has(stop)).reverse()];
}

/** After Turbo or htmx has swapped the whole body, no place on the new page is near the old one. */
function isOnAnotherPage({ element, parent, previous, next }: Place): boolean {
  if (matches(parent, 'html')) return true;
  return matches(parent, 'body') && ![element, previous, next].some((each) => each?.isConnected);
}
