// Listeners hear of rows from one queue, after every table is up to date. So whatever a listener does to the
// page, each hears of a row's entering before its leaving.

import { BehaviorError, reasonOf, reportError } from '../runtime/base/errors.js';
import { MAX_ROUNDS } from '../runtime/update/limits.js';
import { attempt } from './attempt.js';
import type { Row } from './table.js';

export interface Subscription {
  readonly listener: (row: Row) => unknown;
  readonly signal: AbortSignal | undefined;
}

let notices: [Subscription, Row][] = [];
let delivering = false;

export function post(subscription: Subscription, row: Row): void {
  notices.push([subscription, row]);
}

/** Updates the tables and tells their listeners, in turns, until nothing more is posted. */
export function deliver(updateTables: () => void): void {
  updateTables();
  if (delivering) return;
  delivering = true;
  for (let rounds = 0; notices.length; rounds++) {
    const due = notices;
    notices = [];
    if (rounds === MAX_ROUNDS) {
      const problem = 'enters and leaves a query without end. Check what its listeners change.';
      reportError(new BehaviorError('endless-loop', problem, { element: due[0]![1][0] }));
      break;
    }
    for (const [subscription, row] of due) notify(subscription, row);
    updateTables();
  }
  delivering = false;
}

function notify({ listener, signal }: Subscription, row: Row): void {
  if (signal?.aborted) return;
  attempt(
    () => listener(row),
    (cause) => {
      const problem = `entered or left a query, whose listener threw: ${reasonOf(cause)}`;
      reportError(new BehaviorError('listener-failed', problem, { element: row[0], cause }));
    },
  );
}
