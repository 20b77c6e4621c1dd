import { nextTask } from './next-task.ts';

/** The milliseconds that some DOM work takes, with the microtasks that it causes. */
export async function time(work: () => void): Promise<number> {
  const start = performance.now();
  work();
  await nextTask();
  return performance.now() - start;
}
