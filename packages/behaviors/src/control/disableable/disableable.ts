import { on, patches, props, styles, watchProps } from 'hasa';
import { matches } from '../../shared/matches.js';
import { flag } from '../flag.js';
import { Disabling, INTERACTIVE } from './disabling.js';

declare global {
  interface ReadyMadeBehaviorMap {
    disableable: Disableable;
  }
}

/** The options of `disableable`. */
export interface DisableableProps {
  /** `disabled` also disables everything inside. Default: `false`. */
  subtree: boolean;
}

const CSS = `
[disabled][aria-disabled='true'] {
  opacity: 0.6;
  cursor: not-allowed;
}`;

/** Makes the `disabled` attribute work on any element: no focus, no activation, and `aria-disabled`. */
export class Disableable {
  readonly #patches = patches(this);
  /** The options, from the host's `disableable-*` attributes. */
  readonly props: DisableableProps = props(this, { subtree: Boolean });
  readonly #disabled = flag(this, 'disabled', { onChange: () => this.#update() });
  #disabling: Disabling | undefined;
  #connected = false;

  constructor(readonly element: HTMLElement | SVGElement) {
    const capture = true;
    styles(this, CSS);
    watchProps(this.props, 'subtree', () => this.#update());
    on(this, ['click', 'auxclick', 'dblclick'], (event) => this.#stop(event) && event.preventDefault(), {
      capture,
    });
    // These keep their default, so that text can still be selected.
    on(this, ['mousedown', 'mouseup'], (event) => this.#stop(event), { capture });
    // A link or a scroller takes focus from a pointer or a script whatever its tabindex.
    on(this, 'focus', (event) => this.#stop(event) && (event.composedPath()[0] as HTMLElement).blur(), {
      capture,
    });
  }

  /** Reflects the `disabled` attribute. */
  get disabled(): boolean {
    return this.#disabled.value;
  }

  set disabled(value: boolean) {
    this.#disabled.value = value;
    this.#update();
  }

  connectedCallback(): void {
    this.#connected = true;
    this.#update();
  }

  disconnectedCallback(): void {
    this.#connected = false;
    this.#update();
  }

  #update(): void {
    if (this.#connected && this.disabled)
      (this.#disabling ??= new Disabling(this.element, this.#patches)).start(this.props);
    else this.#disabling?.stop();
  }

  /** Stops an event that is meant for something disabled, and says whether it did. */
  #stop(event: Event): boolean {
    if (!this.disabled) return false;
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(this.element));
    const isForAnother =
      event.type === 'focus' ? inside.length : inside.some((node) => matches(node, INTERACTIVE));
    if (isForAnother && !this.props.subtree) return false;
    event.stopImmediatePropagation();
    return true;
  }
}
