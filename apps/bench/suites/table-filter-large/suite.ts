import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: 'Set-up and five searches of a large table',
  contenders: ['hasa', 'datatables', 'list-js', 'floor'],
  folder: 'tables',
  workloads: ['filter, hidden: 10000', 'filter, hidden: 100000'],
  rounds: 3,
  data: cities,
} satisfies Suite;
