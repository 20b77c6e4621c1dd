/**
 * Iterates over an array. V8 makes an array's own iterator quick only if it also inlines the call that made it,
 * which it does not always do. It inlines this `next` either way.
 */
export class Cursor<Item> implements Iterator<Item> {
  readonly #items: readonly Item[];
  #index = 0;

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  next(): IteratorResult<Item> {
    const index = this.#index++;
    const done = index >= this.#items.length;
    // One literal for both cases lets the compiler leave the object out.
    return { done, value: done ? undefined : this.#items[index] } as IteratorResult<Item>;
  }
}
