import type { Browser, Page } from 'playwright';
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
  // One tab, as the browser is busy for a while after it opens another.
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  const heapSize = async (): Promise<number> => {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  await page.exposeFunction('heapSize', heapSize);
  await page.exposeFunction('userClick', (x: number, y: number) => page.mouse.click(x, y));
  await page.exposeFunction('userPoint', (x: number, y: number) => page.mouse.move(x, y));
  await page.exposeFunction('userPress', (key: string) => page.keyboard.press(key));

  for (let round = 0; round < rounds; round++) {
    console.log(`${title}: round ${round + 1} of ${rounds}`);
    for (const workload of workloads) {
      for (let turn = 0; turn < contenders.length; turn++) {
        const contender = contenders[(turn + round) % contenders.length]!;
        await page.goto(origin);
        // The page before this one takes two collections to go.
        await heapSize();
        await heapSize();
        ((samples[workload] ??= {})[contender] ??= []).push(await measure(page, contender, workload));
      }
    }
  }
  await page.close();
  return samples;
}

async function measure(page: Page, contender: string, workload: string): Promise<number> {
  const script = `import('/${contender}.js').then(({ measure }) => measure(${JSON.stringify(workload)}))`;
  try {
    const figure = await page.evaluate<number>(script);
    if (Number.isNaN(figure) && contender.startsWith('hasa')) throw new Error('It missed callbacks.');
    return figure;
  } catch (cause) {
    throw new Error(`${contender} failed on "${workload}".`, { cause });
  }
}
