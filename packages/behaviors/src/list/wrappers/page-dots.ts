import { props, styles } from 'hasa';
import { onUpdate, selectableOf } from '../follow.js';
import { positionLabel } from '../labels.js';
import type { Selectable } from '../selectable/selectable.js';
import { controlRoot, makeButton, makeControl, place } from './controls.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'page-dots': PageDots;
  }
}

const CSS = `
[data-hasa-control=dots] { display: inline-flex; flex-wrap: wrap; justify-content: center; vertical-align: middle; }
[data-hasa-control=dot] {
  display: grid; place-content: center; inline-size: 1.5rem; block-size: 1.5rem; padding: 0;
  border: 0; background: none; color: inherit; font-size: 0; cursor: pointer;
}
[data-hasa-control=dot]::before {
  content: ''; box-sizing: border-box; inline-size: 0.625rem; block-size: 0.625rem; border: 1px solid; border-radius: 50%;
}
[data-hasa-control=dot][aria-current]::before { border-width: 0.3125rem; }`;

/** Adds a button for each available item to the end of a wrapper. */
export class PageDots {
  static readonly requires = ['list-wrapper', 'arrow-keys'];

  readonly props = props(this, {
    /** The name of the group of dots. Default: `Pages`. */
    label: { type: String, default: 'Pages' },
    /** The name of each dot. Default: `{number} of {count}`. */
    dotLabel: { type: String, default: '{number} of {count}' },
  });
  readonly #selectable: Selectable;
  readonly #group: HTMLElement;
  readonly #dots: HTMLButtonElement[] = [];

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    this.#group = makeControl(element, 'span', 'dots');
    this.#group.role = 'group';
    styles(this, { css: CSS, root: controlRoot(element) });
    onUpdate(this, () => this.propsChangedCallback());
  }

  /** @internal */
  propsChangedCallback(): void {
    const { availableItems: items, selectedItems } = this.#selectable;
    const selected = new Set(selectedItems);
    for (const dot of this.#dots.splice(items.length)) dot.remove();
    for (const [index, item] of items.entries()) {
      const dot = (this.#dots[index] ??= this.#addDot(index));
      dot.ariaLabel = positionLabel(this.props.dotLabel, index + 1, items.length);
      dot.ariaCurrent = selected.has(item) ? 'true' : null;
    }
    this.#group.ariaLabel = this.props.label;
    if (items.length) place(this.#group, this.element);
    else this.#group.remove();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#group.remove();
  }

  #addDot(index: number): HTMLButtonElement {
    const dot = makeButton(this.element, 'dot', () => {
      const item = this.#selectable.availableItems[index];
      if (item) this.#selectable.select(item, { byUser: true });
    });
    // What shows where default styles are off.
    dot.textContent = String(index + 1);
    return this.#group.appendChild(dot);
  }
}
