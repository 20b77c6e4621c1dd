import type { Suite } from '../../harness/suite.ts';

export default {
  title: 'Time per field among siblings',
  unit: 'µs',
  rounds: 3,
  contenders: ['custom-element', 'hasa'],
  workloads: ['attach', 'write each value', 'reverse', 'detach'].flatMap((workload) => [
    `${workload}: 1000`,
    `${workload}: 10000`,
  ]),
} satisfies Suite;
