/** A timer that can wait, and goes on with the time that it had left. */
export class Countdown {
  #left: number;
  #running: { timer: number; since: number } | undefined;

  constructor(
    duration: number,
    readonly onEnd: () => void,
  ) {
    this.#left = duration;
  }

  run(): void {
    this.#running ??= { timer: setTimeout(this.onEnd, this.#left), since: performance.now() };
  }

  wait(): void {
    if (!this.#running) return;
    clearTimeout(this.#running.timer);
    this.#left -= performance.now() - this.#running.since;
    this.#running = undefined;
  }
}
