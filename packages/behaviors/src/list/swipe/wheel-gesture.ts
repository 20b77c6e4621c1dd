/** The milliseconds without a wheel event that end a gesture. */
export const WHEEL_PAUSE = 200;

/** The pixels of travel that make a step. */
const STEP = 60;

/** Deltas below this are noise, and say nothing of a new stroke. */
const NOISE = 8;

/**
 * Tells the gestures in a stream of wheel events apart. No browser says when the fingers lift, so the inertia that
 * follows a step is absorbed until it pauses, turns around, or picks up again after dying down.
 */
export class WheelGesture {
  /** The pixels travelled towards a step that is not yet made. */
  travel = 0;
  /** The gesture goes across the axis, and so is the page's to scroll. */
  isAcross = false;
  #time = -Infinity;
  #stepped = 0;
  #peak = 0;
  #trough = Infinity;
  #rising = 0;
  #lastSpeed = 0;

  /** Takes an event's deltas, and gives the step that it completes: 1, -1, or 0 for none. */
  push(along: number, across: number, time: number): number {
    const turned = this.isAcross
      ? Math.abs(along) > 2 * Math.abs(across) + NOISE
      : Math.abs(across) > 2 * Math.abs(along) + NOISE;
    if (time - this.#time > WHEEL_PAUSE || turned || this.#isNewStroke(along)) {
      this.isAcross = Math.abs(across) >= Math.abs(along);
      this.travel = this.#stepped = this.#peak = this.#rising = 0;
      this.#trough = Infinity;
    }
    this.#time = time;
    this.#lastSpeed = Math.abs(along);
    if (this.isAcross || this.#stepped) return 0;
    this.travel += along;
    this.#peak = Math.max(this.#peak, Math.abs(along));
    if (Math.abs(this.travel) < STEP) return 0;
    this.#stepped = Math.sign(this.travel);
    this.travel = 0;
    return this.#stepped;
  }

  #isNewStroke(along: number): boolean {
    if (!this.#stepped) return false;
    const speed = Math.abs(along);
    if (Math.sign(along) === -this.#stepped) return speed >= NOISE;
    this.#peak = Math.max(this.#peak, speed);
    const isFaster = speed > 2 * this.#trough + NOISE;
    // A busy page gets several events merged into one, so a single large delta proves nothing.
    this.#rising = isFaster ? this.#rising + 1 : 0;
    // Nor does a single small one, such as comes between the fingers' last event and inertia's first.
    const lull = Math.max(speed, this.#lastSpeed);
    if (lull < this.#peak / 4) this.#trough = Math.min(this.#trough, lull);
    return this.#rising >= 3;
  }
}
