import { Application, Controller } from '@hotwired/stimulus';
import { counts, measurer, START, STEP } from './workloads.ts';

class Stepper extends Controller {
  static override values = {
    start: { type: Number, default: 0 },
    step: { type: Number, default: 1 },
    max: { type: Number, default: 100 },
  };
  static override targets = ['total'];
  declare readonly startValue: number;
  declare readonly stepValue: number;
  declare readonly maxValue: number;
  declare readonly totalTarget: HTMLOutputElement;
  #total = 0;

  override connect(): void {
    counts.live++;
    this.#show(this.startValue);
  }

  override disconnect(): void {
    counts.live--;
  }

  down(): void {
    this.#show(this.#total - this.stepValue);
  }

  up(): void {
    this.#show(this.#total + this.stepValue);
  }

  #show(total: number): void {
    this.#total = Math.min(total, this.maxValue);
    this.totalTarget.value = String(this.#total);
  }
}
Application.start().register('stepper', Stepper);

export const measure = measurer(`
  <div data-controller="stepper" data-stepper-start-value="${START}" data-stepper-step-value="${STEP}">
    <button data-action="stepper#down">−</button>
    <output data-stepper-target="total"></output>
    <button data-action="stepper#up">+</button>
  </div>`);
