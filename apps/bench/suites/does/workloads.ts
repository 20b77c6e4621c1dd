// Rows that call the method `open` of `row` when they are clicked.

import { time } from '../../harness/time.ts';
import type { Contender } from '../../harness/suite.ts';

const SIZE = 10_000;

/** Calls of `open`. */
export const counts = { opened: 0 };

/** A contender's `measure`, given its attributes for the behavior and for the action. */
export function measurer(behavior: string, action: string): Contender['measure'] {
  return async (workload) => {
    // Leaves style and layout out.
    document.body.hidden = true;
    const [onTable, onRow] = workload.endsWith('the table') ? [behavior, ''] : ['', behavior];
    const parent = document.createElement('div');
    parent.innerHTML = `<table ${onTable}>${`<tr ${onRow} ${action}><td>Ada<td>1815`.repeat(SIZE)}</table>`;
    const rows = [...parent.querySelectorAll('tr')];
    const clickEach = (): void => rows.forEach((row) => row.click());
    await heapSize();

    const attach = await time(() => document.body.append(parent));
    const click = await time(clickEach);
    const detach = await time(() => parent.remove());
    // Rows that have left must be silent.
    clickEach();
    if (counts.opened !== SIZE) throw new Error(`${SIZE} clicks made ${counts.opened} calls.`);
    return workload === 'detach' ? detach : workload === 'click each' ? click : attach;
  };
}
