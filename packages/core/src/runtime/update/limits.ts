import { BehaviorError, reportError } from '../base/errors.js';
import { type Host, NOTHING } from '../base/host.js';

/** How often behaviors may trigger each other before the page gets a turn. */
export const MAX_ROUNDS = 1000;

/** How deep callbacks may nest by reading other elements, well short of the stack's end. */
export const MAX_DEPTH = 256;

/** Ends a loop by forgetting what its hosts were due. They catch up at their next change or read. */
export function refuseLoop(hosts: Host[]): void {
  for (const host of hosts) {
    host.due = NOTHING;
    for (const attachment of host.attachments) attachment.changes &&= undefined;
  }
  const problem = 'has behaviors that trigger callbacks without end. Change the page only where it differs.';
  reportError(new BehaviorError('endless-loop', problem, { element: hosts[0]?.element }));
}
