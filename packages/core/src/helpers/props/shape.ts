// Each instance brings its own spec, but nearly all have the same names. What follows from the names is made once.

import { kebabCase } from '../shared/kebab-case.js';
import type { Prop } from './prop.js';
import type { PropOptions } from './types.js';

/** What the instances with the same names share. */
export interface Shape {
  /** For each prop, its attributes in the order that they are tried. */
  readonly attributes: readonly (readonly string[])[];
  readonly observed: readonly string[];
  /** For each prop. Objects with the same accessors share one hidden class, and are quick and small. */
  readonly accessors: readonly PropertyDescriptor[];
}

/** Keys an instance's `Prop`s on the object that `props` gives. */
export const PROPS = Symbol();

interface Values {
  readonly [PROPS]: readonly Prop[];
}

const shapes = new Map<string, Shape>();

export function shapeOf(behavior: string, entries: readonly (readonly [string, PropOptions])[]): Shape {
  let key = behavior;
  for (const [name, { attribute = '' }] of entries) key += ` ${name}=${attribute}`;
  let shape = shapes.get(key);
  if (!shape) {
    const attributes = entries.map(([name, { attribute }]) => {
      const prefixed = `${behavior.toLowerCase()}-${kebabCase(name)}`;
      return attribute ? [attribute] : [prefixed, `data-${prefixed}`];
    });
    const accessors = entries.map((_entry, index) => ({
      enumerable: true,
      get(this: Values): unknown {
        return this[PROPS][index]!.get();
      },
      set(this: Values, value: unknown): void {
        this[PROPS][index]!.set(value);
      },
    }));
    shapes.set(key, (shape = { attributes, observed: attributes.flat(), accessors }));
  }
  return shape;
}
