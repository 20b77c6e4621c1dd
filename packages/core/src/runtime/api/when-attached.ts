import type { Host } from '../base/host.js';
import { checkName } from '../base/names.js';
import type { BehaviorName } from '../base/types.js';
import { engine } from './engine.js';
import { attachmentOf, currentHost } from './find.js';

/** How to stop waiting. */
export interface WhenAttachedOptions {
  /** Rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A call of `whenAttached` whose host lacks a definition. */
export interface Waiter {
  readonly host: Host;
  readonly name: string;
  reject(reason: unknown): void;
}

declare module '../base/state.js' {
  interface State {
    /** For a lazy definition to reject, if it fails to load. */
    waiters?: Set<Waiter>;
    /** Lets a lazy definition start loading for a waiter. */
    onWait?: (waiter: Waiter) => void;
  }
}

const checks = new WeakMap<Host, Set<() => void>>();

/** Resolves with the instance once a name is attached to an element. Rejects if it fails to load or construct. */
export function whenAttached<Name extends BehaviorName>(
  element: Element,
  name: Name,
  { signal }: WhenAttachedOptions = {},
): Promise<BehaviorNameMap[Name]> {
  return new Promise((resolve, reject) => {
    checkName(name);
    signal?.throwIfAborted();
    const host = currentHost(element);
    const waiting = checks.get(host) ?? new Set();
    const waiters = (engine.state.waiters ??= new Set());
    const end = <Value>(settle: (value: Value) => void, value: Value): void => {
      settle(value);
      waiting.delete(check);
      waiters.delete(waiter);
      signal?.removeEventListener('abort', check);
    };
    const waiter: Waiter = { host, name, reject: (reason) => end(reject, reason) };
    const check = (): void => {
      const { instance, error } = attachmentOf(host, name) ?? {};
      if (instance) return end(resolve, instance as BehaviorNameMap[Name]);
      if (error || signal?.aborted) return end(reject, error ?? signal?.reason);
      if (!host.plan?.missing.length) return void waiters.delete(waiter);
      waiters.add(waiter);
      engine.state.onWait?.(waiter);
    };
    checks.set(host, waiting.add(check));
    engine.state.listeners.add(runChecks);
    signal?.addEventListener('abort', check);
    check();
    if (waiting.has(check)) void readAsNamesArrive(host, () => waiting.has(check));
  });
}

function runChecks(host: Host): void {
  for (const check of checks.get(host) ?? []) check();
}

/** No scan finds a disconnected element, so it is read again after each definition that it lacks. */
async function readAsNamesArrive(host: Host, isWaiting: () => boolean): Promise<void> {
  while (isWaiting() && host.plan?.missing.length) {
    const { registry, missing } = host.plan;
    await Promise.race(missing.map((name) => registry.whenDefined(name)));
    if (isWaiting()) engine.refresh(host.element);
  }
}
