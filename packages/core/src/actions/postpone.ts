import { engine } from '../runtime/api/engine.js';
import { whenAttached } from '../runtime/api/when-attached.js';
import type { Host } from '../runtime/base/host.js';
import { fold } from '../runtime/base/names.js';
import type { BehaviorName } from '../runtime/base/types.js';
import { lazyNameOf, namesOf } from './target.js';
import { watchDoes } from './watch.js';

declare module '../runtime/base/state.js' {
  interface State {
    /** Set by the first lazy definition. Gives whether the name is still to load, and `retry` will be called. */
    postponeAction?: typeof postpone;
  }
}

/** A behavior that loads when it is visible may never load, and `scroll` goes on. The oldest events are dropped. */
const MAX_WAITING = 1000;

/** By the name that they wait for. */
const waiting = new WeakMap<Host, Map<string, (() => unknown)[]>>();

/** Makes `does` work before any code that calls `actions` has loaded, and keeps its events until that has. */
export function keepEarlyActions(): void {
  watchDoes();
  engine.state.postponeAction = postpone;
}

function postpone(host: Host, name: string, retry: () => unknown): boolean {
  const key = fold(name);
  const lazy = lazyNameOf(host);
  if (!lazy || (host.plan!.missing.includes(key) && !engine.state.isLazy!(key))) return false;

  const awaited = namesOf(host).includes(key) ? key : lazy;
  const queues = waiting.get(host) ?? new Map<string, (() => unknown)[]>();
  const queue = queues.get(awaited) ?? [];
  waiting.set(host, queues.set(awaited, queue));
  if (!queue.length) void deliver(host, awaited, queue);
  if (queue.push(retry) > MAX_WAITING) queue.shift();
  return true;
}

async function deliver(host: Host, name: string, queue: (() => unknown)[]): Promise<void> {
  try {
    await whenAttached(host.element, name as BehaviorName);
  } catch {
    // The failure has been reported, and the next event tries the download again.
    queue.length = 0;
  }
  for (const retry of queue.splice(0)) retry();
}
