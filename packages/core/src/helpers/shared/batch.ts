import { MAX_ROUNDS } from '../../runtime/limits.js';
import { errorOf, type Owner } from './errors.js';

const jobs = new Map<() => void, Owner>();
let scheduled = false;

/** Runs a job once in a microtask, however often it is asked for. Jobs that ask for more without end are stopped. */
export function batch(owner: Owner, job: () => void): void {
  jobs.set(job, owner);
  if (!scheduled) queueMicrotask(run);
  scheduled = true;
}

function run(): void {
  for (let rounds = 0; jobs.size; rounds++) {
    const due = [...jobs];
    jobs.clear();
    if (rounds < MAX_ROUNDS) for (const [job] of due) job();
    else
      reportError(errorOf(due[0]![1], 'endless-loop', 'has callbacks that trigger each other without end.'));
  }
  scheduled = false;
}
