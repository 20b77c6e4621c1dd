import { type BehaviorClass, registry } from 'hasa';

/** Defines a ready-made behavior, unless the page or another copy of Hasa has taken its name. */
export function provide(name: string, Class: BehaviorClass): void {
  if (!registry.get(name)) registry.define(name, Class);
}
