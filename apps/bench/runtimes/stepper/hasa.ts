import 'hasa/global';
import { on, props, refs } from 'hasa';
import { counts, measurer, START, STEP } from './workloads.ts';

class Stepper {
  readonly props = props(this, {
    start: { type: Number, default: 0 },
    step: { type: Number, default: 1 },
    max: { type: Number, default: 100 },
  });
  readonly refs = refs(this, { total: HTMLOutputElement });
  #total = 0;

  constructor() {
    on(this, 'click', '[ref=down]', () => this.#show(this.#total - this.props.step));
    on(this, 'click', '[ref=up]', () => this.#show(this.#total + this.props.step));
  }

  connectedCallback(): void {
    counts.live++;
    this.#show(this.props.start);
  }

  disconnectedCallback(): void {
    counts.live--;
  }

  #show(total: number): void {
    this.#total = Math.min(total, this.props.max);
    this.refs.total.value = String(this.#total);
  }
}
customElements.mixin('stepper', Stepper);

export const measure = measurer(`
  <div has="stepper" stepper-start="${START}" stepper-step="${STEP}">
    <button ref="down">−</button>
    <output ref="total"></output>
    <button ref="up">+</button>
  </div>`);
