import type { Browser } from 'playwright';
import type { Suite } from './suite.ts';

/** Figures by workload, then by contender. */
export type Samples = Record<string, Record<string, number[]>>;

/** Measures every contender on every workload. They take turns, and each round another goes first. */
export async function sample(
  browser: Browser,
  origin: string,
  suite: Suite,
  rounds: number,
): Promise<Samples> {
  const { title, contenders, workloads } = suite;
  const samples: Samples = {};
  for (let round = 0; round < rounds; round++) {
    console.log(`${title}: round ${round + 1} of ${rounds}`);
    for (const workload of workloads) {
      for (let turn = 0; turn < contenders.length; turn++) {
        const contender = contenders[(turn + round) % contenders.length]!;
        const figure = await measure(browser, origin, contender, workload);
        if (Number.isNaN(figure) && contender.startsWith('hasa'))
          throw new Error(`Hasa failed on "${workload}".`);
        ((samples[workload] ??= {})[contender] ??= []).push(figure);
      }
    }
  }
  return samples;
}

async function measure(
  browser: Browser,
  origin: string,
  contender: string,
  workload: string,
): Promise<number> {
  const page = await browser.newPage();
  try {
    const devtools = await page.context().newCDPSession(page);
    await page.exposeFunction('heapSize', async () => {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    });
    await page.goto(origin);
    return await page.evaluate<number>(
      `import('/${contender}.js').then(({ measure }) => measure(${JSON.stringify(workload)}))`,
    );
  } catch (cause) {
    throw new Error(`${contender} failed on "${workload}".`, { cause });
  } finally {
    await page.close();
  }
}
