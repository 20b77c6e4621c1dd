import { describe } from '../runtime/base/errors.js';
import type { Host } from '../runtime/base/host.js';
import type { State } from '../runtime/base/state.js';
import { nearest } from './nearest.js';
import { warn } from './on.js';

/** Time for scripts that the load event does not wait for, such as dynamic imports. */
const GRACE_MS = 1000;

/** Warns of each name that a host still waits for, a moment after the page has loaded. */
export function warnOfUndefinedNames(state: State): void {
  const seen = new Set<string>();

  const check = (name: string, host: Host | undefined): void => {
    if (!host?.plan?.missing.includes(name) || host.plan.registry.lookup(name) || state.isLazy?.(name)) {
      seen.delete(name);
      return;
    }
    const match = nearest(name, [...host.plan.registry.names(), ...(state.loader?.names() ?? [])]);
    const advice = match ? `Did you mean "${match}"?` : 'Define it, or import the module that does.';
    warn(
      'undefined-name',
      `${describe(host.element)} needs "${name}", which is not defined. ${advice}`,
      host.element,
    );
  };

  // A function of its own, so that the timer does not hold the host.
  const checkLater = (name: string, host: WeakRef<Host>): void => afterLoad(() => check(name, host.deref()));

  state.listeners.add((host, connected) => {
    for (const name of connected ? (host.plan?.missing ?? []) : []) {
      if (seen.has(name)) continue;
      seen.add(name);
      checkLater(name, new WeakRef(host));
    }
  });
}

/** Runs a check once the page has loaded, and late scripts have had a moment. */
export function afterLoad(check: () => void): void {
  const wait = (): void => void setTimeout(check, GRACE_MS);
  if (document.readyState === 'complete') wait();
  else addEventListener('load', wait, { once: true });
}
