/** Pulls a dot down. */
export default class Gravity {
  static requires = ['velocity'];
  pull = 0.4;
}
