import type { Selectable } from '../selectable/selectable.js';

/** The available items of a list, in order. A step of the selection does not make it look at them all again. */
export class Numbering {
  available: readonly Element[] = [];
  #indexes = new Map<Element, number>();
  #last: Pick<Selectable, 'items' | 'selectedItems' | 'activeItem'> | undefined;

  /** The place of an item among the available ones, or -1. */
  indexOf(item: Element | null): number {
    return this.#indexes.get(item!) ?? -1;
  }

  /** Catches up with a list. Returns `false` if only the selection has moved. */
  update(selectable: Selectable): boolean {
    const last = this.#last;
    const { items, selectedItems, activeItem } = selectable;
    this.#last = { items, selectedItems, activeItem };
    const hasStepped = selectedItems !== last?.selectedItems || activeItem !== last.activeItem;
    if (items === last?.items && hasStepped && this.#knowsNeighbours(selectable)) return false;
    this.available = selectable.availableItems;
    this.#indexes = new Map(this.available.map((item, index) => [item, index]));
    return true;
  }

  /** Makes the next `update` look at all the items. */
  invalidate(): void {
    this.#last = undefined;
  }

  /** Nothing tells when CSS hides or shows an item. */
  #knowsNeighbours({ activeItem, nextItem, previousItem }: Selectable): boolean {
    const index = this.indexOf(activeItem);
    const { available } = this;
    return (
      index >= 0 &&
      (available[index + 1] ?? (nextItem && available[0])) === nextItem &&
      (available[index - 1] ?? (previousItem && available.at(-1))) === previousItem
    );
  }
}
