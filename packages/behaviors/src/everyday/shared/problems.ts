import { BehaviorError, lifecycle, reportError } from 'hasa';

/** Reports what is wrong with a behavior's markup, once for as long as it stays wrong. */
export class Problems {
  readonly #context;
  #reported: string | undefined;

  constructor(behavior: object) {
    this.#context = lifecycle(behavior);
  }

  error(code: string, problem: string): BehaviorError {
    const { element, name } = this.#context;
    return new BehaviorError(code, problem, { element, behavior: name });
  }

  report(code: string, problem: string): void {
    if (problem === this.#reported) return;
    this.#reported = problem;
    reportError(this.error(code, problem));
  }

  clear(): void {
    this.#reported = undefined;
  }
}
