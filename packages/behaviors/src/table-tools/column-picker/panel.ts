import { setText } from '../../shared/set-text.js';
import { makeButton } from '../elements.js';

/** One checkbox of the panel. */
export interface Choice {
  readonly name: string;
  readonly title: string;
  readonly isShown: boolean;
}

/** A button, and the list of checkboxes that it opens. */
export class Panel {
  readonly element: HTMLElement;
  readonly #button: HTMLButtonElement;
  readonly #list: HTMLElement;
  readonly #boxes = new Map<string, HTMLInputElement>();
  readonly #toggle: (name: string) => void;

  constructor(document: Document, listeners: { opening(): void; toggle(this: void, name: string): void }) {
    this.#toggle = listeners.toggle;
    this.element = document.createElement('hasa-columns');
    this.#button = makeButton(document, () => {
      if (this.#list.hidden) listeners.opening();
      this.#setState(this.#list.hidden ? 'open' : 'closed');
    });
    this.#list = document.createElement('div');
    this.#list.setAttribute('role', 'group');
    // A press on a label then leaves the focus inside.
    this.#list.tabIndex = -1;
    this.element.append(this.#button, this.#list);
    this.#setState('closed');

    this.element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || this.#list.hidden) return;
      // A dialog around the table stays open.
      event.preventDefault();
      event.stopPropagation();
      this.#button.focus();
      this.#setState('closed');
    });
    // These are no changes to a form around the table.
    for (const type of ['input', 'change'])
      this.element.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Closes the list if an event happened outside it. */
  closeUnlessIn(event: Event): void {
    if (!this.#list.hidden && !event.composedPath().includes(this.element)) this.#setState('closed');
  }

  draw(choices: readonly Choice[], label: string): void {
    setText(this.#button, label);
    this.#list.setAttribute('aria-label', label);
    if (JSON.stringify(choices.map(({ name }) => name)) !== JSON.stringify([...this.#boxes.keys()])) {
      this.#boxes.clear();
      this.#list.replaceChildren(...choices.map(({ name }) => this.#makeLabel(name)));
    }
    const shown = choices.filter(({ isShown }) => isShown).length;
    for (const { name, title, isShown } of choices) {
      const box = this.#boxes.get(name)!;
      box.checked = isShown;
      box.disabled = isShown && shown === 1;
      setText(box.nextElementSibling!, title);
    }
  }

  #makeLabel(name: string): HTMLElement {
    const document = this.element.ownerDocument;
    const box = document.createElement('input');
    box.type = 'checkbox';
    // It belongs to no form, so a reset leaves it alone.
    box.setAttribute('form', '');
    box.addEventListener('change', () => this.#toggle(name));
    this.#boxes.set(name, box);
    const label = document.createElement('label');
    label.append(box, document.createElement('span'));
    return label;
  }

  #setState(state: 'open' | 'closed'): void {
    this.#list.hidden = state === 'closed';
    this.#button.setAttribute('aria-expanded', String(state === 'open'));
  }
}
