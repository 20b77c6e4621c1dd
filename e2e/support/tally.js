const TESTS_PER_LINE = 200;

/** A reporter that says in a log how far the run is, and ends the output with one plain line. */
export default class Tally {
  #done = 0;
  #start = Date.now();

  onBegin(_config, suite) {
    this.suite = suite;
  }

  onTestEnd() {
    // A terminal has a line of its own that counts.
    if (process.stdout.isTTY || ++this.#done % TESTS_PER_LINE) return;
    const seconds = Math.round((Date.now() - this.#start) / 1000);
    console.log(`\n${this.#done} of ${this.suite.allTests().length} tests, after ${seconds} s`);
  }

  onExit() {
    const outcomes = this.suite?.allTests().map((test) => test.outcome()) ?? [];
    const count = (outcome) => outcomes.filter((each) => each === outcome).length;
    console.log(`${count('expected')} passed, ${count('unexpected')} failed, ${count('skipped')} skipped`);
  }
}
