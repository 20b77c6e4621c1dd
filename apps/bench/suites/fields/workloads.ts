import { nextTask } from '../../harness/next-task.ts';
import type { Contender } from '../../harness/suite.ts';

/** One way to make a form field of an element. */
export interface Fields {
  /** A field named `item`, whose starting value is this one. */
  markup(value: string): string;
  write(host: Element, value: string): void;
}

/** The timed part of a workload, and the values that the form must then submit. */
interface Job {
  run(): void;
  readonly expected: readonly string[];
}

/** A contender's `measure`. It takes `workload: size`, and gives microseconds for each field. */
export function measurer(fields: Fields): Contender['measure'] {
  return async (text) => {
    const [workload, size] = text.split(': ');
    const values = Array.from({ length: Number(size) }, (_, index) => String(index));
    // Leaves style and layout out.
    document.body.hidden = true;
    const form = document.body.appendChild(document.createElement('form'));
    const parent = document.createElement('div');
    parent.innerHTML = values.map((value) => fields.markup(value)).join('');
    const hosts = [...parent.children];

    const jobs: Record<string, Job> = {
      attach: { run: () => form.append(parent), expected: values },
      'write each value': {
        run: () => hosts.forEach((host) => fields.write(host, 'new')),
        expected: values.map(() => 'new'),
      },
      reverse: {
        run: () => hosts.toReversed().forEach((host) => parent.append(host)),
        expected: values.toReversed(),
      },
      detach: { run: () => parent.remove(), expected: [] },
    };
    const job = jobs[workload!]!;
    if (workload !== 'attach') form.append(parent);
    await nextTask();
    await heapSize();

    const start = performance.now();
    job.run();
    await nextTask();
    const elapsed = performance.now() - start;
    const submitted = new FormData(form).getAll('item') as string[];
    if (submitted.join() !== job.expected.join()) throw new Error('The form submits other values.');
    return (elapsed * 1000) / values.length;
  };
}
