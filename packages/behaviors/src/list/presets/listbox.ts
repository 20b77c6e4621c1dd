import { DEV, warn } from '#development';
import { type Field, type FieldValue, patches } from 'hasa';
import { selectableOf } from '../follow.js';
import { DEFAULT_LOOK, itemsIn } from '../selectable/selectable-css.js';
import type { Selectable } from '../selectable/selectable.js';
import { ListboxField, valueOfItem, valueOfList } from './listbox-field.js';
import { preset } from './preset.js';

declare global {
  interface ReadyMadeBehaviorMap {
    listbox: Listbox;
  }
  interface ReadyMadeRequiresMap {
    listbox: 'selectable' | 'arrow-keys' | 'typeahead';
  }
}

const PLAIN = `[data-hasa-listbox]${DEFAULT_LOOK}`;
const CSS = `
[data-hasa-listbox] {
  max-block-size: 16rem;
  overflow: auto;
  cursor: default;
  user-select: none;
  -webkit-user-select: none;
}
[data-hasa-listbox]:where(:not([data-hasa-selectable=classes])) {
  padding: 0;
  border: 1px solid GrayText;
  list-style: none;
}
[data-hasa-listbox][aria-orientation=horizontal]:not([hidden]) {
  display: flex;
}
[data-hasa-listbox][aria-disabled=true] {
  color: GrayText;
}
${itemsIn(PLAIN, ':is(ul, ol):is([role=group], [role=presentation], [role=none])')} {
  margin: 0;
  padding: 0;
  list-style: none;
}
${itemsIn(PLAIN, '[role=option]')} {
  padding: 0.25em 0.5em;
}
${PLAIN} [role=presentation] > [role=option]:not([hidden]) {
  display: block;
}
${PLAIN} [role=group] > :first-child:not([data-hasa-item], :has([data-hasa-item])) {
  padding: 0.25em 0.5em;
  font-weight: bold;
}`;

/** A list to pick from, with the keys of a `<select>`. With a `name`, it is a form field. Its selection is the host's `selectable`. */
export class Listbox {
  static readonly observedAttributes = ['name'];
  static readonly requires = ['selectable', 'arrow-keys', 'typeahead'];

  readonly #patches = patches(this);
  readonly #selectable: Selectable;
  readonly #field: ListboxField | undefined;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    preset(this, this.#patches, { marker: 'data-hasa-listbox', css: CSS, defaults: {} });
    if (element.hasAttribute('name')) this.#field = new ListboxField(this, this.#selectable, this.#patches);
  }

  /**
   * The selected item's `value`, `data-value` or text, or `null`. With several selectable, it is a list of those.
   * Setting it selects the items with those values, and a value that no item has selects nothing.
   */
  get value(): FieldValue {
    return valueOfList(this.#selectable);
  }

  set value(value: FieldValue) {
    const { items, multiple } = this.#selectable;
    const wanted = new Set([value ?? []].flat().map(String));
    const found = items.filter((item) => wanted.has(valueOfItem(item)));
    this.#selectable.select(multiple ? found : found.slice(0, 1));
  }

  /** The form field, with its `form`, `labels` and validity, if the host has a `name`. */
  get field(): Omit<Field, 'value'> | undefined {
    return this.#field?.field;
  }

  /** @internal */
  attributeChangedCallback(): void {
    if (DEV && !this.#field && this.element.hasAttribute('name')) {
      warn(
        'late-name',
        'A listbox is a form field only if it has a name from the start. Write name="" until it is known.',
        this.element,
      );
    }
  }

  /** @internal */
  formResetCallback(): void {
    this.#field?.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#field?.drawStates();
  }
}
