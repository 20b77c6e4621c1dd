import type { Suite } from '../../harness/suite.ts';
import { workloadNames } from '../../runtimes/workloads.ts';

export default {
  title: '10,000 hosts',
  contenders: ['floor', 'hasa', 'wicked-elements', 'element-behaviors', 'stimulus'],
  folder: 'runtimes',
  workloads: workloadNames,
} satisfies Suite;
