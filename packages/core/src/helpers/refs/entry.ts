import { type BehaviorError, describe } from '../../runtime/base/errors.js';
import type { ElementClass } from '../shared/element-class.js';
import { errorOf, type Owner } from '../shared/errors.js';
import type { RefOptions, RefEntries } from './types.js';

/** One entry of a spec, whichever way it was written. */
export interface Ref extends RefOptions {
  readonly name: string;
  readonly type: ElementClass;
  readonly list: boolean;
}

export function readEntry(name: string, entry: RefEntries[string]): Ref {
  const isOptions = entry && typeof entry === 'object' && !Array.isArray(entry);
  const { type, optional, selector } = (isOptions ? entry : { type: entry }) as RefOptions;
  const list = Array.isArray(type);
  return { name, type: (list ? type[0] : type) as ElementClass, list, optional, selector };
}

export function wrongClass(owner: Owner, { name, type }: Ref, found: Element): BehaviorError {
  const problem = `has ${describe(found)} as its ref "${name}", which must be of the class ${type.name}.`;
  return errorOf(owner, 'invalid-ref', problem);
}
