import { field, on, props } from 'hasa';
import { z } from 'zod';

const SYMBOLS = { star: '★', heart: '♥', dot: '●' };

export class Rating {
  readonly props = props(this, {
    max: z.int().min(2).max(10).default(5),
    symbol: z.enum(['star', 'heart', 'dot']).default('star'),
    clearable: z.boolean(),
  });
  readonly field = field(this);

  constructor(readonly element: HTMLElement) {
    on(this, 'click', 'span', (_event, { dataset }) => {
      const score = Number(dataset['score']);
      this.rate(score === this.score ? 0 : score);
    });
    this.#stepOn(['ArrowRight', 'ArrowUp'], 1);
    this.#stepOn(['ArrowLeft', 'ArrowDown'], -1);
  }

  get score(): number {
    return Number(this.field.value);
  }

  rate(score: number): void {
    if (score < 1 && !this.props.clearable) return;
    const { max } = this.props;
    this.field.value = score < 1 ? '' : String(Math.min(score, max));
    this.#draw();
  }

  connectedCallback(): void {
    this.#draw();
  }

  propsChangedCallback(): void {
    if (this.score > this.props.max) this.rate(this.props.max);
    else this.#draw();
  }

  formResetCallback(): void {
    this.#draw();
  }

  #stepOn(keys: string[], step: number): void {
    const listener = (event: Event): void => {
      event.preventDefault();
      this.rate(this.score + step);
    };
    on(this, 'keydown', listener, { keys });
  }

  #draw(): void {
    const { max, symbol } = this.props;
    const marks = Array.from({ length: max }, (_, index) => {
      const mark = document.createElement('span');
      mark.textContent = SYMBOLS[symbol];
      mark.dataset['score'] = String(index + 1);
      mark.classList.toggle('lit', index < this.score);
      return mark;
    });
    this.element.replaceChildren(...marks);
    this.element.ariaValueMax = String(max);
    this.element.ariaValueNow = String(this.score);
  }
}
