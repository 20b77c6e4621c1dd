import type { Samples } from './sample.ts';
import type { Suite } from './suite.ts';

export interface Summary {
  readonly title: string;
  readonly unit: string;
  readonly contenders: readonly string[];
  /** A median for each contender. */
  readonly rows: { workload: string; medians: number[] }[];
  /** For each contender, the geometric mean of its ratios to the first, on the workloads that it does. */
  readonly means: number[];
}

export function summarize({ title, unit = 'ms', contenders, workloads }: Suite, samples: Samples): Summary {
  const rows = workloads.map((workload) => ({
    workload,
    medians: contenders.map((contender) => median(samples[workload]![contender]!)),
  }));
  const means = contenders.map((_, column) => {
    const logs = rows.map(({ medians }) => Math.log(medians[column]! / medians[0]!)).filter(Number.isFinite);
    return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
  });
  return { title, unit, contenders, rows, means };
}

/** A Markdown table. */
export function format({ title, unit, contenders, rows, means }: Summary): string {
  const cell = (value: number, base: number, column: number): string =>
    Number.isNaN(value)
      ? 'fails'
      : value.toFixed(value < 1 ? 3 : value < 100 ? 1 : 0) +
        (column ? ` (${(value / base).toFixed(2)}×)` : '');
  const table = [
    [`${title} (${unit})`, ...contenders],
    ...rows.map(({ workload, medians }) => [
      workload,
      ...medians.map((value, at) => cell(value, medians[0]!, at)),
    ]),
    ['geometric mean', ...means.map((mean) => `${mean.toFixed(2)}×`)],
  ];
  const widths = table[0]!.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  table.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return table
    .map((row) => `| ${row.map((text, column) => text.padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
