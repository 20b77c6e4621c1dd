import type { Suite } from '../../harness/suite.ts';
import { cities } from '../../tables/cities.ts';

export default {
  title: 'A combobox of 10,000 cities, until painted',
  contenders: ['hasa', 'hasa-list', 'tom-select', 'choices'],
  workloads: ['set-up', 'first opening', 'slowest key'],
  rounds: 5,
  data: () =>
    cities()
      .slice(0, 10_000)
      .map(([city, country]) => `${city}, ${country}`)
      .toSorted(new Intl.Collator('en').compare),
} satisfies Suite;
