import type { Suite } from '../../harness/suite.ts';

export default {
  title: '10,000 steppers with values, refs and listeners',
  rounds: 5,
  contenders: ['hasa', 'hasa-does', 'stimulus'],
  folder: 'runtimes/stepper',
  workloads: ['attach', 'click each', 'detach'],
} satisfies Suite;
