import { props } from 'hasa';
import { isFromOverlay, originOf } from '../dom.js';
import { followList, selectableOf } from '../follow.js';
import { labelOf } from '../labels.js';
import { milliseconds } from '../milliseconds.js';
import type { Selectable } from '../selectable/selectable.js';
import { findTyped } from './find-typed.js';
import { takesText } from './inner-keys.js';

declare global {
  interface ReadyMadeBehaviorMap {
    typeahead: Typeahead;
  }
}

/** Moves a list's selection to the item whose text starts with what the user types. */
export class Typeahead {
  static readonly requires = ['selectable'];

  /** `timeout` is the pause, in milliseconds, after which a new search starts. Default: 1000. */
  readonly props = props(this, { timeout: { type: milliseconds, default: 1000 } });
  readonly #selectable: Selectable;
  /** The keys of the search, each with the item that was active after it. */
  #typed: { key: string; item: Element | null }[] = [];
  #timer: number | undefined;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    followList(this, this.#selectable, (_list, tabStop, signal) => {
      // A space in mid-search must get here before it selects an item or presses a button.
      tabStop.addEventListener('keydown', (event) => event.key === ' ' && this.#press(event), {
        signal,
        capture: true,
      });
      tabStop.addEventListener('keydown', (event) => event.key !== ' ' && this.#press(event), { signal });
      signal.addEventListener('abort', () => this.#reset());
    });
  }

  #press(event: KeyboardEvent): void {
    const { key } = event;
    const selectable = this.#selectable;
    if (event.defaultPrevented || event.isComposing || takesText(originOf(event))) return;
    if (isFromOverlay(event, selectable.list!)) return;
    // Another key or a click has moved on.
    if (this.#typed.at(-1)?.item !== selectable.activeItem) this.#reset();
    const searching = this.#typed.length > 0;
    let item: Element | null | undefined;
    if (key === 'Backspace' && searching) {
      this.#typed.pop();
      item = selectable.availableItems.find((each) => each === this.#typed.at(-1)?.item);
    } else if (isText(event) && (searching || key !== ' ')) {
      const keys = [...this.#typed.map((typed) => typed.key), key];
      // The first item is active from the moment that the list has focus, and must be found all the same.
      const current =
        selectable.selectedItem || searching || selectable.multiple ? selectable.activeItem : null;
      item = findTyped(keys, selectable.availableItems, current, labelOf);
      this.#typed.push({ key, item: null });
    } else {
      return;
    }
    if (item || searching) event.preventDefault();
    if (item) selectable.moveTo(item, { byUser: true });
    const last = this.#typed.at(-1);
    if (last) last.item = selectable.activeItem;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#reset(), this.props.timeout);
  }

  #reset(): void {
    clearTimeout(this.#timer);
    this.#typed = [];
  }
}

/** Whether a key writes something. One key can write several characters, and named keys are capitalized words. */
function isText({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if (!key || metaKey || /^[A-Z][A-Za-z\d]+$/.test(key)) return false;
  // AltGr comes as Ctrl with Alt. Option on a Mac comes as Alt, and writes what is not ASCII.
  return altKey ? ctrlKey || /[^ -~]/.test(key) : !ctrlKey;
}
