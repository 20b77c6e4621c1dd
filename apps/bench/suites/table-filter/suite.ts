import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: 'Set-up and five searches',
  contenders: ['hasa', 'datatables', 'list-js', 'floor'],
  folder: 'tables',
  workloads: ['filter, hidden: 10000', 'filter, painted: 10000'],
  rounds: 7,
  data: cities,
} satisfies Suite;
