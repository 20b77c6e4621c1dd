import type { Suite } from '../../harness/suite.ts';

export default {
  title: 'JS heap per instance, at scale',
  unit: 'bytes',
  rounds: 1,
  contenders: ['floor', 'hasa'],
  folder: 'runtimes',
  workloads: ['heap: attach a subtree: 100000'],
} satisfies Suite;
