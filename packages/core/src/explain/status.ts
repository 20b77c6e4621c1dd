// Says why a name is, or is not, attached.

import { didYouMean } from '../development/nearest.js';
import { engine } from '../runtime/api/engine.js';
import { attachmentOf } from '../runtime/api/find.js';
import type { BehaviorRegistry } from '../runtime/api/registry-class.js';
import type { Attachment } from '../runtime/base/attachment.js';
import type { Host } from '../runtime/base/host.js';
import { fold, splitNames } from '../runtime/base/names.js';
import type { BehaviorExplanation } from './types.js';

type Status = Omit<BehaviorExplanation, 'props' | 'refs' | 'actions' | 'commands'>;

const LOAD_TIMES = {
  seen: 'when the element is on the page',
  visible: 'when the element scrolls into view',
  idle: 'when the browser is idle',
  interaction: 'when the element is pointed at, pressed or focused',
};

/** The names that a host lists, and all that those require, in lower case. */
export function wantedNames({ plan }: Host): string[] {
  return withRequirements(plan!.registry, splitNames(fold(plan!.text)));
}

export function statusOf(host: Host, key: string): Status {
  const { registry, definitions, problem } = host.plan!;
  const attachment = attachmentOf(host, key);
  if (attachment) return statusOfAttachment(attachment);

  const definition = registry.lookup(key);
  const isRefused =
    problem?.code === 'too-many-names' ||
    withRequirements(registry, [key]).some((name) => inCycle(registry, name));
  if (problem && isRefused) return { status: 'failed', reason: `The element ${problem.message}` };
  if (!definition) return statusOfMissing(registry, key);

  const unmet = definition.requires.filter((required) => !definitions.includes(registry.lookup(required)!));
  return unmet.length
    ? { status: 'waiting', waitingFor: 'requirement', reason: `It requires "${unmet.join('" and "')}".` }
    : { status: 'waiting', waitingFor: 'upgrade', reason: 'The custom element is not defined yet.' };
}

function statusOfAttachment({ instance, error, root }: Attachment): Status {
  const reason = 'The element is not on a page that a registry observes.';
  if (error) return { status: 'failed', reason: error.message, error };
  if (!instance) return { status: 'waiting', waitingFor: 'connection', reason };
  return root ? { status: 'attached', instance } : { status: 'attached', instance, reason };
}

function statusOfMissing(registry: BehaviorRegistry, key: string): Status {
  const { loader } = engine.state;
  const lazy = loader?.pending(key, registry)[0];
  if (lazy?.status === 'failed') return { status: 'failed', reason: lazy.error!.message, error: lazy.error! };
  if (lazy) {
    const reason = lazy.status === 'loading' ? 'It is loading.' : `It loads ${LOAD_TIMES[lazy.on]}.`;
    return { status: 'waiting', waitingFor: 'load', reason };
  }
  const advice =
    didYouMean(key, [...registry.names(), ...(loader?.names() ?? [])]) ||
    ' Define it, or import the module that does.';
  return { status: 'waiting', waitingFor: 'definition', reason: `No class has this name.${advice}` };
}

function inCycle(registry: BehaviorRegistry, key: string): boolean {
  return withRequirements(registry, registry.lookup(key)?.requires ?? []).includes(key);
}

function withRequirements(registry: BehaviorRegistry, keys: readonly string[]): string[] {
  const all = new Set(keys);
  for (const key of all) for (const required of registry.lookup(key)?.requires ?? []) all.add(required);
  return [...all];
}
