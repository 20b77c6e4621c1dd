/** In fields per second. */
export default class Velocity {
  x = (Math.random() - 0.5) / 5;
  y = (Math.random() - 0.5) / 5;
}
