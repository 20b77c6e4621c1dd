/** What the page of one contender exports. Each sample is taken in a fresh page. */
export interface Contender {
  /** Sets a workload up, does it, and gives its figure. If the work was not really done, it throws, or a peer gives `NaN`. */
  measure(workload: string): Promise<number>;
}

/** A folder in suites/, whose suite.ts exports this by default. It has a `<contender>.ts` for each contender. */
export interface Suite {
  readonly title: string;
  /** The first is the base of the ratios. */
  readonly contenders: readonly string[];
  /** Where their files are, from apps/bench. Default: the suite's own folder. */
  readonly folder?: string;
  readonly workloads: readonly string[];
  /** Of the figures. Default: `ms`. */
  readonly unit?: string;
  /** Samples for each median. Default: 9. */
  readonly rounds?: number;
  /** Made once in Node, and served to the pages as `/data.json`. */
  data?(): unknown;
}

declare global {
  /** In a contender's page: collects garbage, and gives the size of the JS heap in bytes. */
  function heapSize(): Promise<number>;
}
