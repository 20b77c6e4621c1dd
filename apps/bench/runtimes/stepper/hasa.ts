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
    on(this, 'click', () => this.#show(this.#total - this.props.step), { ref: 'down' });
    on(this, 'click', () => this.#show(this.#total + this.props.step), { ref: 'up' });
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
    <button stepper-ref="down">−</button>
    <output stepper-ref="total"></output>
    <button stepper-ref="up">+</button>
  </div>`);
