/** A reporter that ends the output with one plain line. */
export default class Tally {
  onBegin(_config, suite) {
    this.suite = suite;
  }

  onExit() {
    const outcomes = this.suite?.allTests().map((test) => test.outcome()) ?? [];
    const count = (outcome) => outcomes.filter((each) => each === outcome).length;
    console.log(`${count('expected')} passed, ${count('unexpected')} failed, ${count('skipped')} skipped`);
  }
}
