import type { BehaviorRegistry } from '../runtime/api/default-registry.js';
import { engine } from '../runtime/api/engine.js';
import { BehaviorError } from '../runtime/base/errors.js';
import { checkName } from '../runtime/base/names.js';
import type { DefinableClass } from '../runtime/base/types.js';
import { sharedLoader } from './loader.js';
import { triggers } from './triggers.js';

/** When and where a lazy behavior is defined. */
export interface DefineLazyOptions {
  /**
   * When to load, once an element lists or requires the name. Default: `seen`.
   * - `seen`: at once.
   * - `visible`: when a host is in the viewport.
   * - `idle`: when the browser is idle.
   * - `interaction`: when a host is pointed at, pressed, focused, typed in or clicked.
   */
  on?: 'seen' | 'visible' | 'idle' | 'interaction' | undefined;
  /** The registry to define it in. Default: the default one. */
  registry?: BehaviorRegistry | undefined;
  /** Give way to any other definition of the name, where a clash would throw. Default: `false`. */
  fallback?: boolean | undefined;
}

/** A module, and no class. TypeScript may take a module without a default export for its own default. */
type Module = { readonly prototype?: never; readonly [name: string]: unknown };

/** A class, a module with one as its default export, or a module that defines the name itself. */
type Loaded<Class> = Class | (Module & { readonly default?: Class | Module });

/**
 * Defines a behavior that is loaded once, when the page needs it. Until then its hosts wait, as for any name
 * that is not defined. A failure is reported as `load-failed`, and the next host or `whenAttached` tries again.
 *
 * @example
 * defineLazy('chart', () => import('./chart.js'), { on: 'visible' });
 */
export function defineLazy<Name extends string>(
  name: Name,
  load: () => PromiseLike<Loaded<DefinableClass<Name>>>,
  { on = 'seen', registry = engine.state.registry, fallback = false }: DefineLazyOptions = {},
): void {
  const refuse = (need: string): never => {
    throw new BehaviorError('invalid-lazy', `"${name}" needs ${need}.`, { behavior: name });
  };
  checkName(name);
  if (typeof load !== 'function') refuse("a function that loads it, such as () => import('./file.js')");
  if (!Object.hasOwn(triggers, on)) refuse(`one of ${Object.keys(triggers).join(', ')} as "on", not "${on}"`);
  if (!(registry instanceof engine.BehaviorRegistry)) refuse('a BehaviorRegistry as "registry"');
  sharedLoader().add({ name, load, on, registry, fallback, status: 'waiting' });
}
