// The only place where a behavior's own code is called. What it throws is reported, and stops nothing else.

import { type Attachment, type AttributeChange, CONSTRUCTED } from '../base/attachment.js';
import { matches } from '../base/dom.js';
import { BehaviorError, reasonOf, reportError } from '../base/errors.js';
import type { Host } from '../base/host.js';
import { state } from '../base/state.js';
import type { BehaviorCallbacks } from '../base/types.js';
import { beginCall, endCall } from './reentry.js';

type Callback = keyof BehaviorCallbacks;

export function construct(host: Host, attachment: Attachment): void {
  const { element } = host;
  const { name, Class } = attachment.definition;
  const outer = state.constructing;
  const placement = (state.constructing = { host, attachment });
  attachment.stage = CONSTRUCTED;
  beginCall(attachment);
  state.log?.(element, name, 'constructor');
  try {
    if (Class.host && !matches.call(element, Class.host)) {
      const problem = `cannot have "${name}". Put it on an element that matches "${Class.host}".`;
      throw new BehaviorError('invalid-host', problem, { element, behavior: name });
    }
    const instance = (attachment.instance = new Class(element as never));
    state.placements?.set(instance, placement);
    if (host.view) host.view[name] = instance;
  } catch (cause) {
    reportError((attachment.error = errorFrom(element, attachment, 'constructor', cause)));
    // Helpers that ran before the throw still undo their work.
    call(element, attachment, 'removedCallback');
    attachment.hooks &&= [];
  }
  state.constructing = outer;
  endCall();
}

/** Runs a callback of the hooks and the instance. Hooks set up before the instance, and tear down after it. */
export function call(
  element: Element,
  attachment: Attachment,
  callback: Callback,
  change?: AttributeChange,
): void {
  const { instance, hooks, definition } = attachment;
  state.log?.(element, definition.name, callback, change);
  const isTeardown = callback === 'disconnectedCallback' || callback === 'removedCallback';
  if (isTeardown) invoke(element, attachment, instance, callback);
  if (hooks) {
    for (const hook of isTeardown ? hooks.toReversed() : hooks) {
      if (!change || hook.observedAttributes?.includes(change.name)) {
        invoke(element, attachment, hook, callback, change);
      }
    }
  }
  if (!isTeardown && (!change || definition.observed.includes(change.name))) {
    invoke(element, attachment, instance, callback, change);
  }
}

function invoke(
  element: Element,
  attachment: Attachment,
  target: BehaviorCallbacks | undefined,
  callback: Callback,
  change?: AttributeChange,
): void {
  const method = target?.[callback] as ((...args: unknown[]) => unknown) | undefined;
  if (!method) return;
  beginCall(attachment);
  try {
    const result = change
      ? method.call(target, change.name, change.old, change.value, element)
      : method.call(target, element);
    if (result instanceof Promise) reportRejection(result, element, attachment, callback);
  } catch (cause) {
    reportError(errorFrom(element, attachment, callback, cause));
  }
  endCall();
}

// Apart from `invoke`, which would otherwise allocate a closure's context on every call.
function reportRejection(
  result: Promise<unknown>,
  element: Element,
  attachment: Attachment,
  where: string,
): void {
  result.catch((cause: unknown) => reportError(errorFrom(element, attachment, where, cause)));
}

function errorFrom(element: Element, attachment: Attachment, where: string, cause: unknown): BehaviorError {
  if (cause instanceof BehaviorError && cause.element) return cause;
  const behavior = attachment.definition.name;
  const code = where === 'constructor' ? 'constructor-failed' : 'callback-failed';
  return new BehaviorError(code, `has "${behavior}", whose ${where} threw: ${reasonOf(cause)}`, {
    element,
    behavior,
    cause,
  });
}
