import { foldText } from '../../shared/fold-text.js';
import { isAvailable } from '../items/item-state.js';
import { labelOf } from '../labels.js';

/** What to look for, and from which index. The search goes round. */
export interface Search {
  readonly prefix: string;
  readonly start: number;
}

const OBSERVED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['aria-label', 'alt', 'hidden', 'aria-hidden'],
};

/** Finds items by how their labels start. It reads each label once, until the list's content changes. */
export class LabelIndex {
  readonly #observer = new MutationObserver(() => this.clear());
  #items: readonly Element[] | undefined;
  #labels: string[] = [];

  find(items: readonly Element[], search: Search): Element | undefined {
    const prefix = normalize(search.prefix);
    if (items !== this.#items || this.#observer.takeRecords().length) this.#start(items);
    for (let passed = 0; prefix && passed < items.length; passed++) {
      const index = (search.start + passed) % items.length;
      const label = (this.#labels[index] ??= normalize(labelOf(items[index]!)));
      if (label.startsWith(prefix) && isAvailable(items[index]!)) return items[index];
    }
    return undefined;
  }

  clear(): void {
    this.#observer.disconnect();
    this.#items = undefined;
    this.#labels = [];
  }

  #start(items: readonly Element[]): void {
    this.clear();
    this.#items = items;
    this.#labels = Array.from({ length: items.length });
    // An item that is a component has its text in its shadow root.
    const holders = new Set(items.flatMap(({ parentNode, shadowRoot }) => [parentNode, shadowRoot]));
    for (const holder of holders) if (holder) this.#observer.observe(holder, OBSERVED);
  }
}

/** Text as searches compare it. */
function normalize(text: string): string {
  return foldText(text).replace(/\s+/g, ' ').trimStart();
}
