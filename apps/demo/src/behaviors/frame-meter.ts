const SAMPLE_MS = 500;

/** Shows how many times a second `tick` is called. */
export default class FrameMeter {
  #frames = 0;
  #since = 0;
  #timer = 0;

  constructor(readonly element: HTMLElement) {}

  tick(): void {
    this.#frames++;
  }

  connectedCallback(): void {
    this.#since = performance.now();
    this.#timer = window.setInterval(() => this.#show(), SAMPLE_MS);
  }

  disconnectedCallback(): void {
    clearInterval(this.#timer);
  }

  #show(): void {
    const now = performance.now();
    this.element.textContent = ((this.#frames * 1000) / (now - this.#since)).toFixed(0);
    this.#frames = 0;
    this.#since = now;
  }
}
