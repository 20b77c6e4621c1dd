/** The pixels that a pointer moves before its direction is known. */
const SLOP = 8;

/** The share of the size that makes a step at any speed. */
const FAR = 0.25;

/** A flick covers this many pixels in all, and ends at this many pixels a millisecond. */
const FLICK_DISTANCE = 30;
const FLICK_SPEED = 0.3;

/** The milliseconds over which the final speed is measured. */
const RECENT = 100;

/** One drag of a finger or a pen. Distances are from where it went down. */
export class DragGesture {
  /** Whether it goes along the axis. Missing until it has moved far enough to tell. */
  isAlong: boolean | undefined;
  distance = 0;
  #trail: { distance: number; time: number }[];

  constructor(time: number) {
    this.#trail = [{ distance: 0, time }];
  }

  move(along: number, across: number, time: number): void {
    if (Math.hypot(along, across) >= SLOP) this.isAlong ??= Math.abs(along) > Math.abs(across);
    this.distance = along;
    this.#trail = [...this.#trail.filter((point) => time - point.time <= RECENT), { distance: along, time }];
  }

  /** The step that lifting the pointer makes: 1, -1, or 0 for none. A flick back takes it back. */
  end(size: number, time: number): number {
    const direction = Math.sign(this.distance);
    const from = this.#trail.find((point) => time - point.time <= RECENT);
    const speed = from ? (direction * (this.distance - from.distance)) / Math.max(time - from.time, 1) : 0;
    const distance = Math.abs(this.distance);
    const isFlick = speed >= FLICK_SPEED && distance >= FLICK_DISTANCE;
    return this.isAlong && (isFlick || (distance >= size * FAR && speed > -FLICK_SPEED)) ? direction : 0;
  }
}
