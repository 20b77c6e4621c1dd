import { foldText } from '../../shared/fold-text.js';
import { labelOf } from './items.js';

/** A pause of this many milliseconds starts a new search. */
const TYPING_PAUSE = 1000;

/** Finds the item that a key leads to: by an arrow, Home, End, or the start of its text. */
export class MenuKeys {
  #typed: string[] = [];
  #typedAt = 0;

  /** The item to go to from the one at `index`, which is -1 if the focus is on none. */
  target(event: KeyboardEvent, items: HTMLElement[], index: number): HTMLElement | undefined {
    if (isText(event)) return this.#search(event, items, index);
    if (event.key !== 'Shift') this.reset();
    if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
    switch (event.key) {
      case 'ArrowDown':
        return items[(index + 1) % items.length];
      case 'ArrowUp':
        return items.at(Math.max(index, 0) - 1);
      case 'Home':
      case 'PageUp':
        return items[0];
      case 'End':
      case 'PageDown':
        return items.at(-1);
      default:
        return undefined;
    }
  }

  reset(): void {
    this.#typed = [];
  }

  #search({ key, timeStamp }: KeyboardEvent, items: HTMLElement[], index: number): HTMLElement | undefined {
    if (timeStamp - this.#typedAt >= TYPING_PAUSE) this.reset();
    this.#typedAt = timeStamp;
    this.#typed.push(foldText(key));
    // One letter, also again, goes on to the next item with it. A word stays on an item for as long as that fits.
    const isOneLetter = new Set(this.#typed).size === 1;
    const prefix = isOneLetter ? this.#typed[0]! : this.#typed.join('');
    const start = isOneLetter ? index + 1 : Math.max(index, 0);
    const inTurn = [...items.slice(start), ...items.slice(0, start)];
    const found = inTurn.find((item) => foldText(labelOf(item)).startsWith(prefix));
    if (key !== ' ') return found ?? items[index];
    // A space that leads to no item presses the one that has the focus.
    if (!found) this.reset();
    return found;
  }
}

/** AltGr comes as Ctrl with Alt. */
function isText({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return /^.$/u.test(key) && !metaKey && ctrlKey === altKey;
}
