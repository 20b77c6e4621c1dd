import { type BehaviorClass, registry } from 'hasa';

// A declaration file keeps only exports and bare imports. So that a define entry brings its types, it exports its
// class as a type, and has a bare import of its requirements' entries, or else of 'hasa'.

/** Defines a ready-made behavior, which gives way to a class of the page's own, earlier or later. */
export function provide(name: string, Class: BehaviorClass): void {
  if (registry.define.length < 3) addFallbackOption();
  registry.define(name, Class, { fallback: true });
}

/** The first copy of Hasa on a page lends its registry to the others. That of the first release takes no options. */
function addFallbackOption(): void {
  const define = registry.define.bind(registry);
  const fallbacks = new Set<BehaviorClass | undefined>();
  registry.define = (name: string, Class: BehaviorClass, options): void => {
    const existing = registry.get(name);
    if (options?.fallback) {
      if (existing) return;
      define(name, Class);
      fallbacks.add(Class);
    } else if (fallbacks.has(existing)) {
      registry.replace(name, Class);
      fallbacks.delete(existing);
    } else {
      define(name, Class);
    }
  };
}
