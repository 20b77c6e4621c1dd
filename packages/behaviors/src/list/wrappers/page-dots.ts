import { patches, props, styles } from 'hasa';
import { onUpdate, selectableOf } from '../follow.js';
import { Numbering } from '../items/numbering.js';
import { positionLabel } from '../labels.js';
import type { Selectable } from '../selectable/selectable.js';
import { controlRoot, keepControl, makeButton, makeControl } from './controls.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'page-dots': PageDots;
  }
  interface ReadyMadeRequiresMap {
    'page-dots': 'list-wrapper' | 'arrow-keys';
  }
}

// A dot is drawn with no border, which CSS resets take away, and its number is hidden where no rule for buttons reaches.
const CSS = `
[data-hasa-control=dots] {
  display: inline-flex;
  flex-wrap: wrap;
  justify-content: center;
  vertical-align: middle;
}
[data-hasa-control=dot] {
  display: grid;
  place-content: center;
  inline-size: 1.5rem;
  block-size: 1.5rem;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  cursor: pointer;
}
[data-hasa-control=dot] > span {
  display: none;
}
[data-hasa-control=dot]::before {
  content: '';
  inline-size: 0.625rem;
  block-size: 0.625rem;
  border-radius: 50%;
  outline: 1px solid;
  outline-offset: -1px;
}
[data-hasa-control=dot][aria-current]::before {
  background: currentColor;
}
@media (forced-colors: active) {
  [data-hasa-control=dot][aria-current]::before {
    background: ButtonText;
  }
}`;

/** Adds a button for each available item to the end of a wrapper. */
export class PageDots {
  static readonly requires = ['list-wrapper', 'arrow-keys'];

  readonly #patches = patches(this);
  readonly props = props(this, {
    /** The name of the group of dots. Default: `Pages`. */
    label: { type: String, default: 'Pages' },
    /** The name of each dot. Default: `{number} of {count}`. */
    dotLabel: { type: String, default: '{number} of {count}' },
  });
  readonly #selectable: Selectable;
  readonly #group: HTMLElement;
  readonly #dots: HTMLButtonElement[] = [];
  readonly #numbering = new Numbering();
  #current: HTMLButtonElement[] = [];

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    this.#group = makeControl(element, 'span', 'dots');
    this.#group.role = 'group';
    styles(this, { css: CSS, root: controlRoot(element) });
    onUpdate(this, () => this.#draw());
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#numbering.invalidate();
    this.#draw();
  }

  /** @internal Nothing is left to undo here, but a subclass may call it. */
  disconnectedCallback(): void {}

  #draw(): void {
    const numbering = this.#numbering;
    if (numbering.update(this.#selectable)) this.#drawDots(numbering.available.length);
    for (const dot of this.#current) dot.ariaCurrent = null;
    this.#current = this.#selectable.selectedItems.flatMap(
      (item) => this.#dots[numbering.indexOf(item)] ?? [],
    );
    for (const dot of this.#current) dot.ariaCurrent = 'true';
  }

  #drawDots(count: number): void {
    for (const dot of this.#dots.splice(count)) dot.remove();
    for (let index = 0; index < count; index++) {
      const dot = (this.#dots[index] ??= this.#addDot(index));
      dot.ariaLabel = positionLabel(this.props.dotLabel, index + 1, count);
    }
    this.#group.ariaLabel = this.props.label;
    if (count) keepControl(this.#patches, this.#group, this.element);
    else this.#patches.undo();
  }

  #addDot(index: number): HTMLButtonElement {
    const dot = makeButton(this.element, 'dot', () => {
      const item = this.#numbering.available[index];
      if (item) this.#selectable.select(item, { byUser: true });
    });
    // What shows where default styles are off.
    dot.appendChild(dot.ownerDocument.createElement('span')).textContent = String(index + 1);
    return this.#group.appendChild(dot);
  }
}
