import { field, type Field, type FieldValue, lifecycle, on, type Patches } from 'hasa';
import { force } from '../../shared/attributes.js';
import { onUpdate } from '../follow.js';
import { markedItems, textOf, valueOf } from '../items/item-state.js';
import type { Selectable } from '../selectable/selectable.js';

/** What an option's value is read from. */
const VALUES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value', 'data-value'],
};

/** Makes a listbox's selection the value of a form field. */
export class ListboxField {
  readonly field: Field;
  readonly #element: Element;
  readonly #selectable: Selectable;
  readonly #patches: Patches;
  readonly #observer = new MutationObserver(() => this.#drawValue());
  #submitted: readonly Element[] | undefined;

  constructor(behavior: object, selectable: Selectable, patches: Patches) {
    this.#element = lifecycle(behavior, {
      observedAttributes: ['required'],
      attributeChangedCallback: () => this.drawStates(),
      connectedCallback: (element) => this.#observer.observe(element, VALUES),
      disconnectedCallback: () => {
        this.#observer.disconnect();
        this.#submitted = undefined;
      },
    }).element;
    this.#selectable = selectable;
    this.#patches = patches;
    this.field = field(behavior, { defaultValue: null });
    onUpdate(behavior, () => {
      const hasNewKind = Array.isArray(this.field.value) !== selectable.multiple;
      if (selectable.selectedItems !== this.#submitted || hasNewKind) this.#drawValue();
      this.drawStates();
    });
    on(behavior, 'selectable:change', ({ target, detail }) => {
      if (target !== this.#element || !detail.byUser) return;
      this.#element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      this.#element.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }

  /** Tells screen readers whether it is required or disabled. */
  drawStates(): void {
    const element = this.#element;
    const { disabled } = this.field;
    force(this.#patches, element, {
      'aria-required': element.hasAttribute('required') ? 'true' : undefined,
      'aria-disabled': disabled ? 'true' : undefined,
      tabindex: disabled ? '-1' : undefined,
    });
  }

  /** Goes back to the selection that the markup has. */
  reset(): void {
    const selectable = this.#selectable;
    const { list, items, selectedClass, multiple, required } = selectable;
    const marked = list ? markedItems(this.#patches, list, items, selectedClass) : [];
    if (marked.length || !required) selectable.select(multiple ? marked : marked.slice(0, 1));
    else selectable.selectFirst();
    this.#drawValue();
  }

  #drawValue(): void {
    this.#submitted = this.#selectable.selectedItems;
    this.field.value = valueOfList(this.#selectable);
  }
}

/** The values of the selected items: a list of them if several can be selected, and otherwise one or `null`. */
export function valueOfList({ selectedItems, multiple }: Selectable): FieldValue {
  const values = selectedItems.map(valueOfItem);
  return multiple ? values : (values[0] ?? null);
}

export function valueOfItem(item: Element): string {
  return valueOf(item) ?? textOf(item);
}
