/** Turns a dot, so that it goes in circles. */
export default class Steering {
  static requires = ['velocity'];
  /** In radians per second. */
  rate = 1 + Math.random() * 2;
}
