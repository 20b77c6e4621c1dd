import { patches, props, styles } from 'hasa';
import { onUpdate, selectableOf } from '../follow.js';
import type { Selectable } from '../selectable/selectable.js';
import { controlRoot, keepControl, makeButton } from './controls.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'step-buttons': StepButtons;
  }
  interface ReadyMadeRequiresMap {
    'step-buttons': 'list-wrapper' | 'arrow-keys';
  }
}

const BUTTON = ':is([data-hasa-control=previous], [data-hasa-control=next])';
const CSS = `
${BUTTON} {
  min-inline-size: 2rem;
  min-block-size: 2rem;
  font: inherit;
}
${BUTTON}[aria-disabled=true] {
  opacity: 0.4;
  cursor: default;
}`;

/** Adds a previous and a next button to the end of a wrapper. */
export class StepButtons {
  static readonly requires = ['list-wrapper', 'arrow-keys'];

  readonly #patches = patches(this);
  readonly props = props(this, {
    /** The name of the previous button. Default: `Previous`. */
    previousLabel: { type: String, default: 'Previous' },
    /** The name of the next button. Default: `Next`. */
    nextLabel: { type: String, default: 'Next' },
  });
  readonly #selectable: Selectable;
  readonly #previous: HTMLButtonElement;
  readonly #next: HTMLButtonElement;

  constructor(readonly element: Element) {
    const selectable = (this.#selectable = selectableOf(element));
    this.#previous = makeButton(element, 'previous', () => selectable.selectPrevious({ byUser: true }));
    this.#next = makeButton(element, 'next', () => selectable.selectNext({ byUser: true }));
    // Right-to-left text mirrors these by itself.
    this.#previous.textContent = '‹';
    this.#next.textContent = '›';
    styles(this, { css: CSS, root: controlRoot(element) });
    onUpdate(this, () => this.propsChangedCallback());
  }

  /** @internal */
  propsChangedCallback(): void {
    const { list, previousItem, nextItem } = this.#selectable;
    if (!list) return this.#patches.undo();
    this.#draw(this.#previous, this.props.previousLabel, previousItem);
    this.#draw(this.#next, this.props.nextLabel, nextItem);
  }

  /** @internal Nothing is left to undo here, but a subclass may call it. */
  disconnectedCallback(): void {}

  #draw(button: HTMLButtonElement, label: string, destination: Element | null): void {
    button.ariaLabel = label;
    // `disabled` would drop the focus of the click that reached the end.
    button.ariaDisabled = destination ? null : 'true';
    keepControl(this.#patches, button, this.element);
  }
}
