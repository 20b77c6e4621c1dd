import { actions, BehaviorError, lifecycle, props } from 'hasa';
import { foldText } from '../../shared/fold-text.js';
import { isFromOverlay, originOf } from '../../shared/dom.js';
import { followList, selectableOf } from '../follow.js';
import { indexIn, isAvailable } from '../items/item-state.js';
import { milliseconds } from '../../shared/delays.js';
import type { Selectable } from '../selectable/selectable.js';
import type { SelectOptions } from '../selectable/types.js';
import { takesText } from '../../shared/inner-keys.js';
import { LabelIndex, type Search } from './label-index.js';

declare global {
  interface ReadyMadeBehaviorMap {
    typeahead: Typeahead;
  }
  interface ReadyMadeRequiresMap {
    typeahead: 'selectable';
  }
}

/** Moves a list's selection to the item whose text starts with what the user types. */
export class Typeahead {
  static readonly requires = ['selectable'];

  /** `timeout` is the pause, in milliseconds, after which a new search starts. Default: 1000. */
  readonly props = props(this, { timeout: { type: milliseconds, default: 1000 } });
  readonly #name = lifecycle(this).name;
  readonly #selectable: Selectable;
  readonly #labels = new LabelIndex();
  /** The keys of the search, each with the item that was active after it. */
  #typed: { key: string; item: Element | null }[] = [];
  #timer: number | undefined;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    actions(this, {
      selectByPrefix: (_event, { element: source, params }) => {
        const prefix = params.prefix ?? (source as Partial<HTMLInputElement>).value ?? '';
        this.selectByPrefix(`${prefix as string}`, { byUser: true });
      },
    });
    followList(this, this.#selectable, (_list, tabStop, signal) => {
      // A space in mid-search must get here before it selects an item or presses a button.
      tabStop.addEventListener('keydown', (event) => event.key === ' ' && this.#press(event), {
        signal,
        capture: true,
      });
      tabStop.addEventListener('keydown', (event) => event.key !== ' ' && this.#press(event), { signal });
      signal.addEventListener('abort', () => {
        this.#reset();
        this.#labels.clear();
      });
    });
  }

  /**
   * Selects the first available item whose text starts with a prefix, whatever the case and the accents.
   * Returns whether anything changed.
   */
  selectByPrefix(prefix: string, options?: SelectOptions): boolean {
    if (typeof prefix !== 'string') {
      const problem = `was asked to select by a prefix that is no text, but ${typeof prefix}.`;
      throw new BehaviorError('invalid-prefix', problem, { element: this.element, behavior: this.#name });
    }
    const item = this.#labels.find(this.#selectable.items, { prefix, start: 0 });
    return !!item && this.#selectable.select(item, options);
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
      const earlier = this.#typed.at(-1)?.item ?? null;
      item = indexIn(selectable.items, earlier) >= 0 && isAvailable(earlier!) ? earlier : undefined;
    } else if (isText(event) && (searching || key !== ' ')) {
      const keys = [...this.#typed.map((typed) => typed.key), key];
      // The first item is active from the moment that the list has focus, and must be found all the same.
      const current =
        selectable.selectedItem || searching || selectable.multiple || selectable.manual
          ? selectable.activeItem
          : null;
      item = this.#labels.find(selectable.items, searchFor(keys, indexIn(selectable.items, current)));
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

/**
 * The search that typed keys make. One key, or the same key again, goes to the next item after the `current` one
 * that starts with it. A longer search stays on the current item for as long as that fits.
 */
function searchFor(keys: readonly string[], current: number): Search {
  const first = foldText(keys[0] ?? '');
  const cycles = keys.every((key) => foldText(key) === first);
  return { prefix: cycles ? first : keys.join(''), start: cycles ? current + 1 : Math.max(current, 0) };
}

/** Whether a key writes something. One key can write several characters, and named keys are capitalized words. */
function isText({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if (!key || metaKey || /^[A-Z][A-Za-z\d]+$/.test(key)) return false;
  // AltGr comes as Ctrl with Alt. Option on a Mac comes as Alt, and writes what is not ASCII.
  return altKey ? ctrlKey || /[^ -~]/.test(key) : !ctrlKey;
}
