import { engine } from '../../runtime/api/engine.js';
import type { BehaviorContext } from '../../runtime/api/lifecycle.js';
import { BehaviorError, reasonOf, reportError } from '../../runtime/base/errors.js';

/** The host and the name of a behavior. */
export type Owner = Pick<BehaviorContext, 'element' | 'name'>;

/** An error about a behavior on its host. `problem` starts with a verb. */
export function errorOf(owner: Owner, code: string, problem: string, cause?: unknown): BehaviorError {
  return new BehaviorError(code, problem, { element: owner.element, behavior: owner.name, cause });
}

/** Runs users' code, and reports what it throws or rejects with, as the runtime does for callbacks. */
export function attempt(owner: Owner, where: string, action: () => unknown): void {
  engine.state.log?.(owner.element, owner.name, where);
  try {
    const result = action();
    if (result instanceof Promise) result.catch((cause: unknown) => reportFailure(owner, where, cause));
  } catch (cause) {
    reportFailure(owner, where, cause);
  }
}

/** Reports what users' code threw. */
export function reportFailure(owner: Owner, where: string, cause: unknown): void {
  const problem = `has "${owner.name}", whose ${where} threw: ${reasonOf(cause)}`;
  const explained = cause instanceof BehaviorError && cause.element;
  reportError(explained ? cause : errorOf(owner, 'callback-failed', problem, cause));
}
