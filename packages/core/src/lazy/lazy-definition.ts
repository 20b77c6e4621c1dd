import { BehaviorError, reasonOf } from '../runtime/errors.js';
import type { BehaviorRegistry } from '../runtime/registries.js';
import type { BehaviorClass } from '../runtime/types.js';
import type { triggers } from './triggers.js';

/** A name, and how to get its class. */
export interface LazyDefinition {
  readonly name: string;
  readonly load: () => unknown;
  readonly on: keyof typeof triggers;
  readonly registry: BehaviorRegistry;
  readonly fallback: boolean;
  status: 'waiting' | 'loading' | 'failed' | 'loaded';
}

/** Loads and defines, unless that is under way or done. Resolves with the error, if it fails. */
export async function loadDefinition(definition: LazyDefinition): Promise<BehaviorError | undefined> {
  const { name, load, registry, status } = definition;
  if (status === 'loading' || status === 'loaded') return undefined;
  definition.status = 'loading';
  try {
    // In a microtask, as the runtime may be in mid-update.
    const loaded = await Promise.resolve().then(() => load());
    // The module may have defined the name itself, or the page may have in the meantime.
    if (!registry.get(name)) registry.define(name, classIn(loaded));
    definition.status = 'loaded';
    return undefined;
  } catch (cause) {
    definition.status = 'failed';
    const reason = reasonOf(cause);
    return new BehaviorError('load-failed', `"${name}" did not load: ${reason}`, { behavior: name, cause });
  }
}

function classIn(loaded: unknown): BehaviorClass {
  const Class =
    typeof loaded === 'function' ? loaded : (loaded as { default?: unknown } | undefined)?.default;
  if (Class) return Class as BehaviorClass;
  throw new Error('Its module must export a class as the default, or define the name itself.');
}
