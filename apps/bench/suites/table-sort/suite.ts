import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: 'Set-up and three sorts',
  contenders: ['hasa', 'tablesort', 'sortable-tablesort', 'datatables', 'floor'],
  folder: 'tables',
  workloads: ['sort, hidden: 10000', 'sort, painted: 10000'],
  // The leaders are a few percent apart.
  rounds: 15,
  data: cities,
} satisfies Suite;
