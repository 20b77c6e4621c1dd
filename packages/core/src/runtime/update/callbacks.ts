import type { Definition } from './definition.js';
import { getAttribute, matches } from './dom.js';
import { BehaviorError, reasonOf } from './errors.js';
import type { Host } from './host.js';
import { reportError } from './report-error.js';
import { state } from './state.js';
import type { BehaviorCallbacks, LifecycleHooks } from './types.js';

/** How far an attachment has come. Each step happens once. */
export const NEW = 0;
export const CONSTRUCTED = 1;
export const STARTED = 2;
export const READY = 3;

export interface AttributeChange {
  readonly name: string;
  /** Filled in on delivery, from what the attachment last heard, so that the values always join up. */
  old?: string | null;
  value: string | null;
  /** It was made after the element was removed, so it counts only if the element is put back. */
  readonly late: boolean;
}

/** One definition on one element. Rare fields are optional, so that most attachments take no room for them. */
export interface Attachment {
  readonly definition: Definition;
  /** Missing before construction, after a failed one, and after removal. */
  instance: BehaviorCallbacks | undefined;
  stage: number;
  /** The root that it is connected under, while it is connected. */
  root: Node | undefined;
  /** The document that it was last connected in. */
  document: Document | undefined;

  /** The element was removed since it was last looked at. */
  moved: boolean;
  /** From `lifecycle`. */
  hooks?: LifecycleHooks[];
  /** All that its class and its hooks observe, if the hooks add any. */
  observed?: readonly string[];
  /** The last value delivered, for each observed attribute. */
  values?: (string | null)[];
  /** Not yet delivered. */
  changes?: AttributeChange[] | undefined;
  /** Why construction failed. */
  error?: BehaviorError;
}

type Callback = keyof BehaviorCallbacks;

/** Those that are in a constructor or a callback. */
export const running: Attachment[] = [];

/** Counts the times that users' code has run. */
export let calls = 0;

export function observedBy(attachment: Attachment): readonly string[] {
  return attachment.observed ?? attachment.definition.observed;
}

export function construct(host: Host, attachment: Attachment): void {
  const { element } = host;
  const { name, Class } = attachment.definition;
  const outer = state.constructing;
  const placement = (state.constructing = { host, attachment });
  attachment.stage = CONSTRUCTED;
  running.push(attachment);
  calls++;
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
    reportError((attachment.error = explain(element, attachment, 'constructor', cause)));
    // Helpers that ran before the throw still undo their work.
    call(element, attachment, 'removedCallback');
    attachment.hooks &&= [];
  }
  state.constructing = outer;
  running.pop();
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
  const leaving = callback === 'disconnectedCallback' || callback === 'removedCallback';
  if (leaving) invoke(element, attachment, instance, callback);
  if (hooks) {
    for (const hook of leaving ? hooks.toReversed() : hooks) {
      if (!change || hook.observedAttributes?.includes(change.name)) {
        invoke(element, attachment, hook, callback, change);
      }
    }
  }
  if (!leaving && (!change || definition.observed.includes(change.name))) {
    invoke(element, attachment, instance, callback, change);
  }
}

/** Delivers the recorded changes. If the element is `leaving`, those made after it left wait for its return. */
export function deliverChanges(element: Element, attachment: Attachment, leaving: boolean): void {
  const { changes } = attachment;
  if (!changes) return;
  attachment.changes = undefined;
  for (const change of changes) if (!leaving || !change.late) deliver(element, attachment, change);
}

function deliver(element: Element, attachment: Attachment, change: AttributeChange): void {
  const observed = observedBy(attachment);
  const values = (attachment.values ??= observed.map(() => null));
  const index = observed.indexOf(change.name);
  change.old = values[index];
  values[index] = change.value;
  call(element, attachment, 'attributeChangedCallback', change);
}

/** Delivers, as one change each, the observed attributes that differ from what the attachment last heard. */
export function catchUp(element: Element, attachment: Attachment): void {
  const observed = observedBy(attachment);
  for (let index = 0; index < observed.length; index++) {
    const name = observed[index]!;
    const old = attachment.values?.[index] ?? null;
    const value = getAttribute.call(element, name);
    if (value !== old) deliver(element, attachment, { name, value, late: false });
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
  running.push(attachment);
  calls++;
  try {
    const result = change
      ? method.call(target, change.name, change.old, change.value, element)
      : method.call(target, element);
    if (result instanceof Promise) reportRejection(result, element, attachment, callback);
  } catch (cause) {
    reportError(explain(element, attachment, callback, cause));
  }
  running.pop();
}

// Apart from `invoke`, which would otherwise allocate a closure's context on every call.
function reportRejection(
  result: Promise<unknown>,
  element: Element,
  attachment: Attachment,
  where: string,
): void {
  result.catch((cause: unknown) => reportError(explain(element, attachment, where, cause)));
}

function explain(element: Element, attachment: Attachment, where: string, cause: unknown): BehaviorError {
  if (cause instanceof BehaviorError && cause.element) return cause;
  const behavior = attachment.definition.name;
  const code = where === 'constructor' ? 'constructor-failed' : 'callback-failed';
  return new BehaviorError(code, `has "${behavior}", whose ${where} threw: ${reasonOf(cause)}`, {
    element,
    behavior,
    cause,
  });
}
