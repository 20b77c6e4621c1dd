// The only entry that patches the platform.

import { DEV, warn } from '#development';
import { startDevelopment } from './development/start.js';
import { engine } from './runtime/api/engine.js';
import { behaviorsOf } from './runtime/api/find.js';
import { isNode } from './runtime/base/dom.js';
import type { Behaviors, DefinableClass } from './runtime/base/types.js';

declare global {
  interface CustomElementRegistry {
    /** Defines a behavior in the default registry, for every element that lists the name in `has`. */
    mixin<Name extends string>(name: Name, Class: DefinableClass<Name>): void;
  }

  interface Element {
    /** The instances on this element, by name. Reading it brings the element up to date. */
    readonly behaviors: Behaviors;
  }
}

if (globalThis.customElements && !engine.state.patched) {
  const { prototype } = Element;
  engine.state.patched = true;

  CustomElementRegistry.prototype.mixin = (name, Class) => engine.state.registry.define(name, Class);

  // Under Jest, happy-dom keeps one prototype for all test files, so it may have the getter of an earlier file's Hasa.
  const mark = Symbol.for('hasa');
  const earlier: { get?: object } | undefined = Object.getOwnPropertyDescriptor(prototype, 'behaviors');
  if (!('behaviors' in (prototype as object)) || mark in (earlier?.get ?? {})) {
    // Polymer reads `behaviors` from prototypes, and A-Frame assigns it.
    const get = function (this: Element): Behaviors | undefined {
      return isNode(this) ? behaviorsOf(this) : undefined;
    };
    Object.defineProperty(prototype, 'behaviors', {
      configurable: true,
      get: Object.assign(get, { [mark]: true }),
      set(this: object, value: unknown): void {
        Object.defineProperty(this, 'behaviors', {
          value,
          configurable: true,
          enumerable: true,
          writable: true,
        });
      },
    });
  } else if (DEV) {
    warn('behaviors-taken', 'Another library has element.behaviors. Use behaviorsOf(element).');
  }

  // oxlint-disable-next-line typescript/unbound-method -- called with its element below
  const { attachShadow } = prototype;
  prototype.attachShadow = function (this: Element, init: ShadowRootInit): ShadowRoot {
    const root = attachShadow.call(this, init);
    engine.trackShadow(root);
    return root;
  };
}

if (DEV) startDevelopment();
