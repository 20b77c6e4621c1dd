import type { Suite } from '../../harness/suite.ts';

export default {
  title: 'Time per host',
  unit: 'ns',
  contenders: ['floor', 'hasa'],
  folder: 'runtimes',
  workloads: ['attach a subtree', 'detach a subtree', 'change an observed attribute'].flatMap((workload) => [
    `time per host: ${workload}: 10000`,
    `time per host: ${workload}: 100000`,
  ]),
} satisfies Suite;
