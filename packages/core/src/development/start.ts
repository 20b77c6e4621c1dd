import { watchDoes } from '../actions/watch.js';
import { explain } from '../explain/explain.js';
import { engine } from '../runtime/api/engine.js';
import type { Host } from '../runtime/base/host.js';
import { checkPageAsItChanges } from './check-page.js';
import { classSlips, propSlips } from './host-slips.js';
import { warn } from './on.js';

declare module '../runtime/base/state.js' {
  interface State {
    /** A development build has started its checks. */
    checking?: boolean;
  }
}

/** Offers `explain` in the console, and starts the checks for silent slips. Call it behind `if (DEV)`. */
export function startDevelopment(): void {
  const { state } = engine;
  if (state.checking || !globalThis.document) return;
  state.checking = true;
  if (!('explain' in globalThis))
    Object.defineProperty(globalThis, 'explain', { value: explain, configurable: true, writable: true });
  // So that an action is reported even if no class has called `actions`.
  watchDoes();
  state.listeners.add(checkNewAttachments);
  checkPageAsItChanges(document);
}

/** Classes and attachments. */
const checked = new WeakSet<object>();

function checkNewAttachments(host: Host): void {
  for (const attachment of host.attachments) {
    if (!attachment.instance || checked.has(attachment)) continue;
    const { Class } = attachment.definition;
    const slips = [...(checked.has(Class) ? [] : classSlips(attachment)), ...propSlips(host, attachment)];
    checked.add(Class).add(attachment);
    for (const { code, message } of slips) warn(code, message, host.element);
  }
}
