import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: '25 rows a page, from the action to the paint',
  contenders: ['hasa', 'datatables', 'simple-datatables'],
  folder: 'tables/paged',
  workloads: ['set-up', 'first sort', 'first sort, pointed', 'later sort', 'first key', 'later key'].map(
    (name) => `${name}: 10000`,
  ),
  rounds: 5,
  data: cities,
} satisfies Suite;
