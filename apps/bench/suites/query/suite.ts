import type { Suite } from '../../harness/suite.ts';
import { WORKLOADS } from './workload.ts';

export default {
  title: 'One pass over 10,000 rows',
  unit: 'µs',
  contenders: ['array', 'array-of-instances', 'hasa-rows', 'hasa-query', 'miniplex'],
  workloads: Object.keys(WORKLOADS),
} satisfies Suite;
