// A behavior as pages write them. It has three typed values, one inner element, and two buttons that it listens to.
// It shows its starting value when it connects.

import { nextTask } from '../../harness/next-task.ts';
import type { Contender } from '../../harness/suite.ts';
import { time } from '../../harness/time.ts';

const SIZE = 10_000;

/** What the markup of every contender says. */
export const START = 5;
export const STEP = 2;

/** Steppers count themselves here while they are connected. */
export const counts = { live: 0 };

/** A contender's `measure`, given one stepper's markup: a button for down, an output, and a button for up. */
export function measurer(markup: string): Contender['measure'] {
  return async (workload) => {
    // Leaves style and layout out.
    document.body.hidden = true;
    const parent = document.createElement('div');
    parent.innerHTML = markup.repeat(SIZE);
    await nextTask();

    const heapBefore = await heapSize();
    const attach = await time(() => document.body.append(parent));
    const heap = ((await heapSize()) - heapBefore) / SIZE;
    expectTotals(parent, START);
    if (workload === 'attach') return attach;
    if (workload === 'heap') return heap;
    return workload === 'detach' ? detach(parent) : clickEach(parent);
  };
}

async function clickEach(parent: Element): Promise<number> {
  const buttons = [...parent.querySelectorAll<HTMLElement>('button:last-child')];
  const figure = await time(() => buttons.forEach((button) => button.click()));
  expectTotals(parent, START + STEP);
  return figure;
}

async function detach(parent: Element): Promise<number> {
  const figure = await time(() => parent.remove());
  if (counts.live) throw new Error(`${counts.live} steppers did not disconnect.`);
  return figure;
}

function expectTotals(parent: Element, total: number): void {
  const right = [...parent.querySelectorAll('output')].filter(({ value }) => value === String(total));
  if (right.length !== SIZE) throw new Error(`Only ${right.length} steppers show ${total}.`);
}
