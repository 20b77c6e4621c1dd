import { engine } from '../runtime/api/engine.js';
import { attachmentOf } from '../runtime/api/find.js';
import { describe } from '../runtime/base/errors.js';

/** Logged for every behavior. Any other callback is logged only if the behavior has it. */
const MILESTONES = ['connectedCallback', 'disconnectedCallback', 'removedCallback'];

/** Writes one line to the console, for a constructor, a callback, a listener or an action that is about to run. */
export function logCall(element: Element, name: string, what: string, detail?: unknown): void {
  const instance = attachmentOf(engine.hostOf(element), name)?.instance;
  if (/^\w+Callback$/.test(what) && !MILESTONES.includes(what) && !(what in Object(instance))) return;
  const attribute = (detail as { name?: string } | undefined)?.name;
  // The text is no format string, as it has the page's attributes in it.
  console.log(
    '%s',
    `[hasa] ${describe(element)} ${name}: ${what}${attribute ? ` (${attribute})` : ''}`,
    element,
  );
}
