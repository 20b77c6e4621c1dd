import type { BehaviorRegistry } from '../runtime/api/default-registry.js';
import { BehaviorError, reasonOf } from '../runtime/base/errors.js';
import { fold } from '../runtime/base/names.js';
import type { BehaviorClass } from '../runtime/base/types.js';
import type { triggers } from './triggers.js';

/** A name, and how to get its class. */
export interface LazyDefinition {
  readonly name: string;
  readonly load: () => unknown;
  readonly on: keyof typeof triggers;
  readonly registry: BehaviorRegistry;
  readonly fallback: boolean;
  status: 'waiting' | 'loading' | 'failed' | 'loaded';
  /** Why the last load failed. */
  error?: BehaviorError;
}

/** Loads and defines, unless that is under way or done. Resolves with the error, if it fails. */
export async function loadDefinition(definition: LazyDefinition): Promise<BehaviorError | undefined> {
  const { name, load, status } = definition;
  if (status === 'loading' || status === 'loaded') return undefined;
  definition.status = 'loading';
  try {
    // In a microtask, as the runtime may be in mid-update.
    const loaded = await Promise.resolve().then(() => load());
    // The module may have defined the name itself, or the page may have in the meantime.
    if (!isSettled(definition)) define(definition, loaded);
    // The registry may be that of an earlier release.
    if (!definition.fallback) definition.registry.release?.(fold(name));
    definition.status = 'loaded';
    return undefined;
  } catch (cause) {
    definition.status = 'failed';
    const problem = `"${name}" did not load: ${reasonOf(cause)}`;
    return (definition.error = new BehaviorError('load-failed', problem, { behavior: name, cause }));
  }
}

/** Whether the name has a class that is no fallback. */
export function isSettled({ name, registry }: LazyDefinition): boolean {
  const defined = registry.lookup(fold(name));
  return !!defined && !defined.fallback;
}

function define({ name, registry, fallback }: LazyDefinition, loaded: unknown): void {
  const Class =
    typeof loaded === 'function' ? loaded : (loaded as { default?: unknown } | undefined)?.default;
  if (Class) registry.define(name, Class as BehaviorClass, { fallback });
  // Unlike `get`, this sees a fallback that a reservation hides, which is what a ready-made entry leaves.
  else if (!registry.names().includes(fold(name))) {
    throw new Error('Its module must export a class as the default, or define the name itself.');
  }
}
