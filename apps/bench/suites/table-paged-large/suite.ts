import type { Suite } from '../../harness/suite.ts';
import paged from '../table-paged/suite.ts';

export default {
  ...paged,
  workloads: paged.workloads.map((workload) => `${workload}0`),
  rounds: 3,
} satisfies Suite;
