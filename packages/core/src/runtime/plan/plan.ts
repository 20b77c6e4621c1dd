import type { BehaviorRegistry } from '../api/registry-class.js';
import type { Definition } from '../base/definition.js';
import { fold, splitNames } from '../base/names.js';

/** What an attribute value means in a registry. Hosts with the same value share one. */
export interface Plan {
  readonly registry: BehaviorRegistry;
  readonly text: string;
  /** What can attach now: left to right, requirements first. */
  readonly definitions: Definition[];
  /** Names that are listed or required, and not defined. In lower case. */
  readonly missing: string[];
  /** Some definition has `awaitElementDefined`. */
  awaitsUpgrade?: boolean;
  /** Why names were refused. */
  problem?: { readonly code: string; readonly message: string; readonly behavior?: string };
}

const MAX_NAMES = 256;
const MAX_CACHED_PLANS = 1000;

const cache = new Map<string, Plan>();

/** Every name that a plan has looked up. Defining any other name cannot change the page. */
export const lookedUpNames = new Set<string>();

/** The plan for an attribute value. */
export function planFor(registry: BehaviorRegistry, text: string): Plan {
  let plan = cache.get(text);
  if (plan?.registry !== registry) {
    if (cache.size > MAX_CACHED_PLANS) forgetPlans();
    cache.set(text, (plan = makePlan(registry, text, { isUpgraded: true })));
  }
  return plan;
}

export function forgetPlans(): void {
  cache.clear();
}

/** Resolves names. On a host that is not yet upgraded, the definitions that await that are left out. */
export function makePlan(
  registry: BehaviorRegistry,
  text: string,
  { isUpgraded }: { isUpgraded: boolean },
): Plan {
  const plan: Plan = { registry, text, definitions: [], missing: [] };
  const names = new Set(splitNames(fold(text)));
  const usable = new Map<string, boolean>();

  const add = (name: string, path: string[]): boolean => {
    if (path.includes(name)) {
      const cycle = [...path, name].join(' → ');
      const message = `has behaviors that require each other: ${cycle}. Break the cycle.`;
      plan.problem = { code: 'requires-cycle', message, behavior: name };
      return false;
    }
    if (!usable.has(name)) {
      lookedUpNames.add(name);
      const definition = registry.lookup(name);
      const awaits = definition?.Class.awaitElementDefined;
      if (awaits) plan.awaitsUpgrade = true;
      if (!definition) plan.missing.push(name);
      // Every requirement is visited, so that all the missing ones are known at once.
      const met = definition?.requires.map((required) => add(required, [...path, name])).every(Boolean);
      usable.set(name, !!met && (isUpgraded || !awaits));
      if (usable.get(name)) plan.definitions.push(definition!);
    }
    return usable.get(name)!;
  };

  if (names.size > MAX_NAMES) {
    plan.problem = {
      code: 'too-many-names',
      message: `lists ${names.size} names. Use at most ${MAX_NAMES}.`,
    };
  } else {
    for (const name of names) add(name, []);
  }
  return plan;
}
