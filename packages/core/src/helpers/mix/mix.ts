import { engine } from '../../runtime/api/engine.js';
import { behaviorsOf } from '../../runtime/api/find.js';
import { isConnected, isNode } from '../../runtime/base/dom.js';
import { BehaviorError } from '../../runtime/base/errors.js';
import { checkName, fold } from '../../runtime/base/names.js';
import type { ElementClass } from '../shared/element-class.js';
import { BUILT_IN, builtInNames } from './built-in.js';
import { passOnEarlyValues } from './early-values.js';
import { type Forwarding, forwardMembers } from './forward.js';
import type { Mixer } from './types.js';

/**
 * Makes a base class for a custom element that has behaviors built in, without touching `has`.
 * They attach as listed ones do: in a microtask after the element connects, or when `behaviors` is read.
 *
 * @example
 * class Slides extends mix(HTMLElement).with('selectable', 'autoplay', { forward: { autoplay: ['play'] } }) {
 *   next(): void { this.behaviors.selectable.selectNext(); }
 * }
 */
export function mix<Base extends ElementClass>(Base: Base): Mixer<Base> {
  // On a server, any class may stand in for `HTMLElement`.
  if (typeof Base !== 'function' || (globalThis.document && !('attachShadow' in Object(Base.prototype)))) {
    throw new BehaviorError('invalid-mix', 'Pass mix() an element class, such as HTMLElement.');
  }
  const subclass = (...args: (string | Forwarding)[]): unknown => {
    const options = typeof args.at(-1) === 'object' ? checkOptions(args.pop() as Forwarding) : {};
    return withNames(Base as unknown as new (...args: unknown[]) => Element, args as string[], options);
  };
  return { with: subclass } as Mixer<Base>;
}

function checkOptions(options: Forwarding | null): Forwarding {
  const unknown = Object.keys(options ?? {}).find((key) => key !== 'forward' && key !== 'prefer');
  if (options && unknown === undefined) return options;
  const given = Array.isArray(options) ? 'an array' : options ? `an object with "${unknown}"` : 'null';
  const problem = `with() takes names of behaviors, and then { forward, prefer }, but got ${given}. To add members, define a class that has them, and pass its name.`;
  throw new BehaviorError('invalid-mix', problem);
}

function withNames(
  Base: new (...args: unknown[]) => Element,
  names: string[],
  options: Forwarding,
): typeof Base {
  const all = [...new Set([...builtInNames(Base.prototype as object), ...names.map(checkName).map(fold)])];

  class Mixed extends Base {
    constructor(...args: unknown[]) {
      super(...args);
      const host = engine.hostOf(this);
      // No mutation tells of an upgrade. It waits, as a subclass's fields are not there yet.
      if (host.builtIn === undefined) queueMicrotask(() => isConnected.call(this) && engine.refresh(this));
      host.builtIn = builtInNames(this).join(' ');
      if (!this.localName.includes('-')) engine.state.hasUnmarkedHosts = true;
      const early = forwarded.filter((member) => Object.hasOwn(this, member));
      if (early.length) queueMicrotask(() => passOnEarlyValues(this, early));
    }
  }
  Object.defineProperties(Mixed.prototype, {
    [BUILT_IN]: { value: all },
    behaviors: {
      configurable: true,
      get(this: Element) {
        return isNode(this) ? behaviorsOf(this) : undefined;
      },
    },
  });
  const forwarded = forwardMembers(Mixed.prototype, options);
  return Mixed;
}
