import type { Suite } from '../../harness/suite.ts';

export default {
  title: '10,000 rows with an action each',
  rounds: 5,
  contenders: ['hasa', 'stimulus'],
  workloads: ['attach, a behavior on each row', 'attach, one behavior on the table', 'click each', 'detach'],
} satisfies Suite;
