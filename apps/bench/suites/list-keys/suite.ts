import type { Suite } from '../../harness/suite.ts';

export default {
  title: 'Time per key in a list',
  unit: 'µs',
  rounds: 3,
  contenders: ['hasa'],
  workloads: ['listbox', 'multiple listbox', 'tabs', 'carousel'].flatMap((widget) => [
    `${widget}: 1000`,
    `${widget}: 10000`,
  ]),
} satisfies Suite;
