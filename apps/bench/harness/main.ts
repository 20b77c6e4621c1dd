import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type LaunchOptions } from 'playwright';
import { chart } from './chart.ts';
import { format, summarize } from './report.ts';
import { sample } from './sample.ts';
import { serve } from './serve.ts';
import type { Suite } from './suite.ts';

const root = join(import.meta.dirname, '..');
const modules = import.meta.glob<Suite>('../suites/*/suite.ts', { eager: true, import: 'default' });
const suites = new Map(Object.entries(modules).map(([path, suite]) => [path.split('/').at(-2)!, suite]));

/** Runs the suites that the command line names, or all. Prints each one's table, and saves it with a chart in dist/results. */
export async function main(launchOptions: LaunchOptions): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string' }, only: { type: 'string', default: '' } },
  });
  const unknown = positionals.find((name) => !suites.has(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". Use ${[...suites.keys()].join(', ')}.`);

  const browser = await chromium.launch(launchOptions);
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
  mkdirSync(join(root, 'dist/results'), { recursive: true });
  try {
    for (const name of positionals.length ? positionals : suites.keys()) {
      const whole = suites.get(name)!;
      const suite = {
        ...whole,
        workloads: whole.workloads.filter((workload) => workload.includes(values.only)),
      };
      const server = await serve(root, name, suite);
      const samples = await sample(
        browser,
        server.origin,
        suite,
        Number(values.rounds ?? suite.rounds ?? 9),
      ).finally(() => server.close());
      const summary = summarize(suite, samples);
      console.log(`\n${format(summary)}\n`);
      writeFileSync(join(root, `dist/results/${name}.json`), JSON.stringify({ ...summary, samples }));
      writeFileSync(join(root, `dist/results/${name}.svg`), chart(summary));
    }
  } finally {
    await browser.close();
  }
}
