import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: 'Script time of one edit, in 10,000 sorted and filtered rows',
  contenders: ['hasa'],
  workloads: ['edit another column', 'edit the sorted column', 'append a row', 'remove a row'],
  rounds: 3,
  data: cities,
} satisfies Suite;
