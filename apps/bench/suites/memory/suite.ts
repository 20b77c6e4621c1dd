import type { Suite } from '../../harness/suite.ts';

export default {
  title: 'JS heap per instance',
  unit: 'bytes',
  rounds: 1,
  contenders: ['floor', 'hasa', 'wicked-elements', 'element-behaviors', 'stimulus'],
  folder: 'runtimes',
  workloads: ['heap: attach a subtree: 10000', 'heap: attach with observed attributes: 10000'],
} satisfies Suite;
