import { type BehaviorClass, registry } from 'hasa';

// A declaration file keeps only exports and bare imports. So that a define entry brings its types, it exports its
// class as a type, and has a bare import of its requirements' entries, or else of 'hasa'.

/** Defines a ready-made behavior, unless the page or another copy of Hasa has taken its name. */
export function provide(name: string, Class: BehaviorClass): void {
  if (!registry.get(name)) registry.define(name, Class);
}
