import type { Suite } from '../../harness/suite.ts';

export default {
  title: 'JS heap per stepper',
  unit: 'bytes',
  rounds: 1,
  contenders: ['hasa', 'hasa-does', 'stimulus'],
  folder: 'runtimes/stepper',
  workloads: ['heap'],
} satisfies Suite;
