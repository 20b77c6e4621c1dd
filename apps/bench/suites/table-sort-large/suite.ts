import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: 'Set-up and three sorts of a large table',
  contenders: ['hasa', 'tablesort', 'sortable-tablesort', 'datatables', 'floor'],
  folder: 'tables',
  workloads: ['sort, hidden: 10000', 'sort, hidden: 100000'],
  rounds: 3,
  data: cities,
} satisfies Suite;
