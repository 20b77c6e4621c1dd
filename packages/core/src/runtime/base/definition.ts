import { BehaviorError } from './errors.js';
import { checkName, fold } from './names.js';
import type { BehaviorClass } from './types.js';

/** A class under a name, with its static fields read once. */
export interface Definition {
  readonly name: string;
  readonly Class: BehaviorClass;
  readonly observed: readonly string[];
  /** In lower case. */
  readonly requires: readonly string[];
  /** It gives way to any other definition of the name. */
  fallback?: boolean;
}

/** Checks a class, so that a slip shows where it is defined and not on each host. */
export function makeDefinition(name: string, Class: BehaviorClass): Definition {
  const refuse = (problem: string): never => {
    throw new BehaviorError('invalid-class', `"${name}" needs ${problem}.`, { behavior: name });
  };
  const list = (field: 'observedAttributes' | 'requires'): string[] => {
    const names: unknown = Class[field] ?? [];
    if (!Array.isArray(names)) refuse(`an array as its static ${field}`);
    return [...new Set(names as string[])].map(checkName);
  };
  if (typeof Class !== 'function' || !Class.prototype) refuse('a class');
  try {
    if (Class.host && globalThis.document) new DocumentFragment().querySelector(Class.host);
  } catch {
    refuse('a valid selector as its static host');
  }
  return { name, Class, observed: list('observedAttributes'), requires: list('requires').map(fold) };
}
