import type { Patches } from 'hasa';
import { uniqueId } from '../../shared/unique-id.js';
import type { Choice, Rows } from './source.js';

/** The choices of a `<select>` or a `<datalist>`. */
export function readOptions(parent: Element): Choice[] {
  const choices: Choice[] = [];
  for (const element of parent.querySelectorAll('option')) {
    const { value, hidden, disabled } = element;
    const group = groupOf(element);
    const label = element.label.trim() || value;
    if (label && !hidden && !group?.hidden)
      choices.push({ element, label, value, isDisabled: disabled || !!group?.disabled });
  }
  return choices;
}

/** A generated list for `<option>` elements, which only the browser can show. */
export class OptionRows implements Rows {
  readonly list: HTMLElement;
  /** A row is used again, so that a screen reader keeps its place. */
  readonly #rows = new WeakMap<Choice, HTMLElement>();

  constructor(after: Element, page: Patches) {
    this.list = after.ownerDocument.createElement('div');
    this.list.hidden = true;
    page.keep(this.list, 'after', after, { order: 1 });
  }

  draw(choices: readonly Choice[]): HTMLElement[] {
    this.list.replaceChildren();
    let group: HTMLOptGroupElement | undefined;
    let holder = this.list;
    return choices.map((choice) => {
      if (groupOf(choice.element) !== group) {
        group = groupOf(choice.element);
        holder = group ? this.list.appendChild(this.#makeGroup(group.label)) : this.list;
      }
      return holder.appendChild(this.#rows.get(choice) ?? this.#makeRow(choice));
    });
  }

  #makeRow(choice: Choice): HTMLElement {
    const row = this.list.ownerDocument.createElement('div');
    row.id = uniqueId();
    row.role = 'option';
    row.textContent = choice.label;
    if (choice.isDisabled) row.ariaDisabled = 'true';
    if (choice.element.lang) row.lang = choice.element.lang;
    this.#rows.set(choice, row);
    return row;
  }

  #makeGroup(label: string): HTMLElement {
    const group = this.list.ownerDocument.createElement('div');
    group.role = 'group';
    group.ariaLabel = label;
    const heading = group.appendChild(this.list.ownerDocument.createElement('strong'));
    heading.ariaHidden = 'true';
    heading.textContent = label;
    return group;
  }
}

function groupOf({ parentElement }: Element): HTMLOptGroupElement | undefined {
  return parentElement?.localName === 'optgroup' ? (parentElement as HTMLOptGroupElement) : undefined;
}
