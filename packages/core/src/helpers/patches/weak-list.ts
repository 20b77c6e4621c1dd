const FIRST_SWEEP = 64;

/** A set of objects that keeps none of them alive, and can still list those that are left. */
export class WeakList<Item extends object> {
  readonly #known = new WeakSet<Item>();
  #references: WeakRef<Item>[] = [];
  #sweepAt = FIRST_SWEEP;

  add(item: Item): void {
    if (this.#known.has(item)) return;
    this.#known.add(item);
    if (this.#references.push(new WeakRef(item)) < this.#sweepAt) return;
    this.#references = this.#references.filter((reference) => reference.deref());
    this.#sweepAt = FIRST_SWEEP + 2 * this.#references.length;
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (const reference of this.#references) {
      const item = reference.deref();
      if (item) yield item;
    }
  }
}
