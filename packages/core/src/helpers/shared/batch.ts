import { reportError } from '../../runtime/base/errors.js';
import { MAX_ROUNDS } from '../../runtime/update/limits.js';
import { errorOf, type Owner } from './errors.js';

const jobs = new Map<() => void, Owner>();
/** How many batches in a row led to the code that is running. */
let depth = 0;
/** The same for the jobs that wait. */
let waitingDepth = 0;

/** Runs a job once in a microtask, however often it is asked for. Jobs that cause more without end are stopped. */
export function batch(owner: Owner, job: () => void): void {
  if (!jobs.size) queueMicrotask(run);
  jobs.set(job, owner);
  waitingDepth = Math.max(waitingDepth, depth);
}

function run(): void {
  const due = [...jobs];
  const outer = depth;
  const round = waitingDepth + 1;
  jobs.clear();
  waitingDepth = 0;
  if (round > MAX_ROUNDS) {
    return reportError(
      errorOf(due[0]![1], 'endless-loop', 'has callbacks that trigger each other without end.'),
    );
  }
  // The microtasks that the jobs cause, such as an observer's, run between these two.
  queueMicrotask(() => (depth = round));
  depth = round;
  for (const [job] of due) job();
  depth = outer;
  queueMicrotask(() => (depth = 0));
}
