import { WeakList } from './weak-list.js';

interface Claim {
  readonly owner: Attributes;
  readonly value: string | null;
  readonly isDefault: boolean;
}

/** One attribute of one element, for as long as a behavior has a say in it. */
interface Slot {
  authored: string | null;
  written: string | null;
  /** Oldest first. */
  claims: Claim[];
}

const slots = new WeakMap<Element, Map<string, Slot>>();

/**
 * The attributes that one behavior has set, on any elements, so that it can undo just those.
 *
 * When several behaviors want the same attribute, the latest `set` wins, then the author's value, then the latest
 * `setDefault`. They may leave in any order. A value that the author writes meanwhile stays until a behavior next
 * touches that attribute, and is the one that comes back in the end.
 *
 * An author's write is noticed by its value. So spell a boolean attribute out, as in `inert="inert"`: the author's
 * `element.inert = true` then differs from it, and is kept.
 */
export class Attributes {
  readonly #elements = new WeakList<Element>();

  /** Sets an attribute, over the author's value. `null` removes it. */
  set(element: Element, name: string, value: string | null): void {
    this.#claim(element, name, { owner: this, value, isDefault: false });
  }

  /** Sets an attribute only if the author has not. */
  setDefault(element: Element, name: string, value: string): void {
    this.#claim(element, name, { owner: this, value, isDefault: true });
  }

  /** Undoes one attribute of an element, all of an element's, or everything. */
  restore(element?: Element, name?: string): void {
    if (!element) {
      for (const each of this.#elements.take()) this.restore(each);
      return;
    }
    const named = slots.get(element);
    if (!named) return;
    for (const each of name === undefined ? named.keys() : [name]) {
      const slot = named.get(each);
      if (!slot?.claims.some(({ owner }) => owner === this)) continue;
      slot.claims = slot.claims.filter(({ owner }) => owner !== this);
      if (!slot.claims.length) named.delete(each);
      apply(element, each, slot);
    }
  }

  #claim(element: Element, name: string, claim: Claim): void {
    let named = slots.get(element);
    if (!named) slots.set(element, (named = new Map()));
    let slot = named.get(name);
    if (!slot) named.set(name, (slot = { authored: null, written: null, claims: [] }));
    slot.claims = [...slot.claims.filter(({ owner }) => owner !== this), claim];
    this.#elements.add(element);
    apply(element, name, slot);
  }
}

/** The value that an attribute would have if no behavior had set it. */
export function authoredValue(element: Element, name: string): string | null {
  const slot = slots.get(element)?.get(name);
  const current = read(element, name);
  return slot?.written === current ? slot.authored : current;
}

function apply(element: Element, name: string, slot: Slot): void {
  const current = read(element, name);
  if (current !== slot.written) slot.authored = current;
  const forced = slot.claims.findLast(({ isDefault }) => !isDefault);
  const value = forced ? forced.value : (slot.authored ?? slot.claims.at(-1)?.value ?? null);
  slot.written = value;
  if (value === current) return;
  if (value === null) Element.prototype.removeAttribute.call(element, name);
  else Element.prototype.setAttribute.call(element, name, value);
}

// Through the prototype, because a form's fields hide the members that they are named after.
function read(element: Element, name: string): string | null {
  return Element.prototype.getAttribute.call(element, name);
}
