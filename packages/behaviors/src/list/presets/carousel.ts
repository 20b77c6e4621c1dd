import { patches, props } from 'hasa';
import { onUpdate } from '../follow.js';
import { preset } from './preset.js';

declare global {
  interface ReadyMadeBehaviorMap {
    carousel: Carousel;
  }
  interface ReadyMadeRequiresMap {
    carousel: 'list-wrapper' | 'arrow-keys' | 'swipe' | 'step-buttons' | 'page-dots';
  }
}

const CSS = `
[data-hasa-carousel]:not([hidden]) {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  align-items: center;
  gap: 0.5rem;
}
[data-hasa-carousel] > :not([data-hasa-control]), [data-hasa-carousel] > ::slotted(*) {
  flex: 0 0 100%;
  min-inline-size: 0;
}
[data-hasa-carousel] > [data-hasa-control] {
  order: 1;
}
[data-hasa-carousel] > [data-hasa-control=play] {
  min-block-size: 2rem;
  font: inherit;
}`;

/** Wraps a list of `slides` with buttons, dots, keys and swipes. Its selection is the host's `selectable`. */
export class Carousel {
  static readonly requires = ['list-wrapper', 'arrow-keys', 'swipe', 'step-buttons', 'page-dots'];

  readonly #patches = patches(this);
  /** `description` is what a screen reader calls the host. Default: `carousel`. */
  readonly props = props(this, { description: { type: String, default: 'carousel' } });

  constructor(readonly element: Element) {
    preset(this, this.#patches, {
      marker: 'data-hasa-carousel',
      css: CSS,
      defaults: { required: true, wrap: true },
    });
    onUpdate(this, () => this.propsChangedCallback());
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#patches.suggest(this.element, 'aria-roledescription', this.props.description);
  }

  /** @internal Nothing is left to undo here, but a subclass may call it. */
  disconnectedCallback(): void {}
}
