import {
  actions,
  BehaviorError,
  connection,
  emit,
  lifecycle,
  on,
  patches,
  props,
  reportError,
  styles,
} from 'hasa';
import { CSS } from './combobox-css.js';
import { ListView } from './list-view.js';
import { MarkupWatcher } from './markup-watcher.js';
import { nameAfter } from './naming.js';
import { type ComboboxParts, findParts, isSelect } from './parts.js';
import { Search } from './search.js';
import { SelectSource } from './select-source.js';
import type { Choice, Source } from './source.js';
import { Status } from './status.js';
import { TextSource } from './text-source.js';

declare global {
  interface ReadyMadeBehaviorMap {
    combobox: Combobox;
  }
  interface ReadyMadeEventMap {
    'combobox:open': CustomEvent<null>;
    'combobox:close': CustomEvent<null>;
    'combobox:search': CustomEvent<{ query: string }>;
    'combobox:select': CustomEvent<{ option: HTMLElement; value: string }>;
  }
}

/** The options of `combobox`. */
export interface ComboboxProps {
  /** The page replaces the options as the user types, so they are not filtered. Default: `false`. */
  manual: boolean;
  /** Announced while there are matches. Default: `Matches: {count}`. */
  countLabel: string;
  /** Announced while there are none, and shown for a `<select>`. Default: `No matches`. */
  emptyLabel: string;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** An input with a list of options that narrows as the user types. */
export class Combobox {
  /** The options, from the host's `combobox-*` attributes. */
  readonly props: ComboboxProps = props(this, {
    manual: Boolean,
    countLabel: { type: String, default: 'Matches: {count}' },
    emptyLabel: { type: String, default: 'No matches' },
  });
  readonly #name = lifecycle(this).name;
  readonly #connection = connection(this);
  readonly #patches = patches(this, { repaired: (): void => this.#source?.update() });
  readonly #statusPatches = patches(this);
  readonly #view = new ListView(this, (choice, event) => this.#onChoiceClick(choice, event));
  readonly #watcher: MarkupWatcher;
  #parts: ComboboxParts | undefined;
  #source: Source | undefined;
  #status: Status | undefined;
  /** The choices, read when they are first needed. */
  #cachedSearch: Search | undefined;
  /** The user has asked for the list. It shows whenever it has something to show. */
  #isWanted = false;
  /** What the user has typed since the last pick. */
  #typed: string | undefined;
  #isPicking = false;

  constructor(readonly element: HTMLElement) {
    if (element.matches('input, select')) {
      const problem = `cannot be a combobox itself. Put "${this.#name}" on a <div> around it.`;
      throw new BehaviorError('invalid-host', problem, { element, behavior: this.#name });
    }
    this.#watcher = new MarkupWatcher(element, () => this.#refresh());
    styles(this, CSS);
    actions(this, 'show', 'close');
    const isInput = (event: Event): boolean => event.target === this.#source?.input;
    on(this, 'input', (event) => isInput(event) && this.#onInput(event), { capture: true });
    on(this, 'compositionend', (event) => isInput(event) && this.#onInput(event));
    on(this, 'keydown', (event) => isInput(event) && this.#onKeyDown(event), { capture: true });
    on(this, 'mousedown', (event) => isInput(event) && this.#onInputPress(event));
    on(this, 'click', (event) => isInput(event) && this.show());
    on(this, 'focusin', (event) => isInput(event) && this.#onFocus());
    on(this, 'focusout', (event) => isInput(event) && this.#onFocusOut(event));
    on(this, 'pointerdown', (event) => this.#onPointerDown(event), { target: 'document', capture: true });
  }

  /** Whether the list shows. */
  get open(): boolean {
    return this.#view.isOpen;
  }

  /** Puts the focus in the input, and opens the list. */
  show(): void {
    this.#watcher.flush();
    const input = this.#source?.input;
    if (!input || input.readOnly || input.matches(':disabled')) return;
    input.focus();
    this.#isWanted = true;
    if (!this.open) this.#write(() => this.#draw('afresh'));
  }

  /** Closes the list. Around a `<select>`, the input shows the chosen option again. */
  close(): void {
    this.#write(() => this.#endSearch());
  }

  connectedCallback(): void {
    if (this.#status) this.#start();
  }

  childrenReadyCallback(): void {
    this.#status ??= new Status(this.element, this.#statusPatches);
    this.#start();
  }

  disconnectedCallback(): void {
    this.close();
    this.#watcher.stop();
  }

  removedCallback(): void {
    this.#source?.dispose();
  }

  propsChangedCallback(): void {
    if (this.#isWanted) this.#refresh();
  }

  get #search(): Search {
    if (!this.#cachedSearch) {
      this.#view.erase();
      this.#cachedSearch = new Search(this.#source!.read());
    }
    return this.#cachedSearch;
  }

  #start(): void {
    this.#refresh();
    this.#watcher.start();
    const { signal } = this.#connection;
    this.element
      .getRootNode()
      .addEventListener('reset', (event) => this.#onReset(event), { signal, capture: true });
  }

  #refresh(): void {
    this.#write(() => {
      const parts = findParts(this.element);
      if (!this.#parts || parts.field !== this.#parts.field || parts.list !== this.#parts.list)
        this.#setUp(parts);
      this.#cachedSearch = undefined;
      this.#source?.update();
      if (this.#isWanted) this.#draw('in place');
    });
  }

  #setUp(parts: ComboboxParts): void {
    const { field, list } = parts;
    const page = this.#patches;
    if (field !== this.#parts?.field) this.#endSearch();
    this.#view.hide();
    this.#source?.dispose();
    this.#source = undefined;
    this.#parts = parts;
    page.undo();
    if (!field || !(list || isSelect(field) || this.props.manual))
      return this.#report('needs a <select>, or an <input> and a <ul hidden> of options.');
    if (isSelect(field) && field.multiple)
      return this.#report('picks one option, so its <select> cannot be multiple.');

    const { input, rows } = (this.#source = isSelect(field)
      ? new SelectSource(field, page, () => this.props.manual)
      : new TextSource(field, list, page));
    page.set(input, 'role', 'combobox');
    page.set(input, 'aria-autocomplete', 'list');
    page.suggest(input, 'autocomplete', 'off');
    if (!rows) return;
    page.set(input, 'aria-controls', rows.list);
    page.set(rows.list, 'data-hasa-popup', 'listbox');
    page.set(rows.list, 'popover', 'manual');
    page.set(rows.list, 'role', 'listbox');
    page.set(rows.list, 'tabindex', '-1');
  }

  /** Shows the matches: `afresh` for a new search, and `in place` when the page has changed under the user. */
  #draw(how: 'afresh' | 'in place'): void {
    const source = this.#source;
    if (!source?.rows) return;
    const view = this.#view;
    if (!view.isOpen && !source.rows.list.ariaLabel) nameAfter(source.field, source.rows.list, this.#patches);
    const found = this.#matches();
    const shown = found.length || source.takesText ? found : [this.#emptyChoice()];
    if (!shown.length) view.hide();
    else if (how === 'in place' && view.isOpen) view.replace(shown, this.#suggestion(found));
    else view.show(source.input, source.rows, shown, this.#suggestion(found));
    const count = found.filter((choice) => !choice.isDisabled).length;
    const { countLabel, emptyLabel } = this.props;
    this.#status!.say(count ? countLabel.replaceAll('{count}', String(count)) : emptyLabel);
  }

  #matches(): readonly Choice[] {
    const { input, takesText } = this.#source!;
    const query = takesText ? input.value : this.#typed;
    if (this.props.manual || !query) return this.#search.choices;
    return this.#search.filter(query, this.element.closest('[lang]')?.getAttribute('lang') ?? '');
  }

  /** Where any text will do, Enter must not take an option that the user has not gone to. */
  #suggestion(found: readonly Choice[]): Choice | undefined {
    const { takesText, chosen } = this.#source!;
    if (takesText) return undefined;
    if (this.#typed === undefined)
      return found.find(({ element, isDisabled }) => element === chosen && !isDisabled);
    return this.#typed.trim() ? this.#search.best(this.#typed, found) : undefined;
  }

  #emptyChoice(): Choice {
    const element = this.element.ownerDocument.createElement('option');
    return { element, label: this.props.emptyLabel, value: '', isDisabled: true };
  }

  /** Every change that can open or close the list goes through here, and is told once it is whole. */
  #write(change: () => void): void {
    const wasOpen = this.open;
    this.#watcher.ignore(change);
    if (this.#source) this.#patches.set(this.#source.input, 'aria-expanded', String(this.open));
    if (this.open !== wasOpen) emit(this, this.open ? 'open' : 'close');
  }

  #endSearch(): void {
    this.#isWanted = false;
    this.#typed = undefined;
    this.#status?.clear();
    this.#source?.stopEditing();
    this.#view.hide();
  }

  #onInput(event: Event): void {
    const source = this.#source!;
    if (this.#isPicking || !source.input.matches(':focus')) return;
    source.startEditing();
    this.#typed = source.input.value;
    const { isComposing } = event as InputEvent;
    // Phones compose every word, so the list follows. But unfinished syllables that match nothing leave it alone.
    if (isComposing && !this.#matches().length) return;
    this.#isWanted = true;
    this.#write(() => this.#draw('afresh'));
    if (isComposing) this.#status!.clear();
    else emit(this, 'search', { query: this.#typed });
  }

  /** A chosen option's text is selected, so that typing replaces it. */
  #onFocus(): void {
    const source = this.#source!;
    source.update();
    if (!source.takesText && this.#typed === undefined) source.input.select();
  }

  #onInputPress(event: MouseEvent): void {
    const { input, takesText } = this.#source!;
    if (takesText || this.open || event.button !== 0) return;
    event.preventDefault();
    input.focus();
    input.select();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    // Safari ends a composition before it sends the Enter that did so.
    // oxlint-disable-next-line typescript/no-deprecated
    if (event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey) return;
    const steps = Object.hasOwn(STEPS, key) && !event.shiftKey ? STEPS[key] : undefined;
    if (steps && (this.open || key.startsWith('Arrow'))) {
      event.preventDefault();
      if (altKey) return steps > 0 ? this.show() : this.close();
      const wasOpen = this.open;
      this.show();
      if (wasOpen || !this.#view.active) this.#view.move(steps);
    } else if (key === 'Enter') {
      const row = this.#view.activeRow;
      // A form is not sent with text that the select has not taken.
      if (row || (this.open && !this.#source!.takesText)) event.preventDefault();
      if (row) row.click();
      else this.#finish();
    } else if (key === 'Tab') {
      const { active } = this.#view;
      if (active && !isLink(active)) this.#pick(active);
      this.#finish();
    } else if (key === 'Escape') {
      if (this.open) {
        event.preventDefault();
        event.stopPropagation();
      }
      this.close();
    } else if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key) && this.#source!.takesText) {
      this.#view.deactivate();
    }
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget) return this.#finish();
    // A morph takes a generated input out for a moment, and a window that loses the focus leaves it where it is.
    setTimeout(() => {
      const root = this.element.getRootNode() as Partial<Document>;
      if (root.activeElement !== this.#source?.input) this.#finish();
    });
  }

  /** On a phone, a tap beside the input leaves the focus in it. */
  #onPointerDown(event: Event): void {
    if (this.#isWanted && !event.composedPath().includes(this.element)) this.#finish();
  }

  /** The fields change after the event. */
  #onReset(event: Event): void {
    if (event.target === this.#source?.field.form) setTimeout(() => this.close());
  }

  #onChoiceClick(choice: Choice, event: MouseEvent): void {
    const isPicked = !choice.isDisabled && this.#pick(choice);
    // A label around the list would click the input, and open the list again.
    if (!isPicked || !(isLink(choice) || choice.element.matches('button'))) event.preventDefault();
  }

  #pick(choice: Choice): boolean {
    const { element: option, value } = choice;
    if (!emit(this, 'select', { option, value }, { cancelable: true })) return false;
    this.#isPicking = true;
    if (!isLink(choice)) this.#source?.pick(choice);
    this.#isPicking = false;
    this.close();
    return true;
  }

  /** The user leaves the text as it is. A select takes it if it is empty, or the whole label of an option. */
  #finish(): void {
    const source = this.#source;
    const typed = this.#typed?.trim();
    if (source instanceof SelectSource && typed !== undefined) {
      const choice = typed && typed !== source.chosen?.label && this.#search.exact(typed);
      if (choice) this.#pick(choice);
      else if (!typed) source.clear();
    }
    this.close();
  }

  #report(problem: string): void {
    reportError(
      new BehaviorError('invalid-markup', problem, { element: this.element, behavior: this.#name }),
    );
  }
}

function isLink({ element }: Choice): boolean {
  return element.matches('a[href]:not([href="#"])');
}
