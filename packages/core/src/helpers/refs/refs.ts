import { lifecycle } from '../../runtime/api/lifecycle.js';
import { matches, ownerDocument } from '../../runtime/base/dom.js';
import type { BehaviorError } from '../../runtime/base/errors.js';
import { isLoading, isParsed } from '../../runtime/observe/parsing.js';
import { isOfClass } from '../shared/element-class.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { type Ref, wrongClass } from './entry.js';
import { RefSet } from './ref-set.js';
import type { Refs, RefsOptions, RefEntries } from './types.js';

/** Keys the `RefSet` on the object that `refs` gives. */
const SET = Symbol();

/** By name. Objects that share their getters also share their shape, which makes each of them small. */
const accessors = new Map<string, PropertyDescriptor>();

/** Lists whose elements were all of the class, which a read in a loop need not check again. */
const checked = new WeakSet<readonly Element[]>();

/**
 * Typed elements in the host or its shadow root. For `total` of `cart`, they are marked `cart-ref="total"`, or else
 * `ref="total"`, either with or without `data-`. Each is found when it is read, and is never stale. Reading one that
 * is missing or of another class throws. A nested host of the same behavior keeps its own refs.
 *
 * A behavior with `refConnectedCallback(name, element)` or `refDisconnectedCallback` is told as they come and go.
 *
 * @example
 * readonly refs = refs(this, {
 *   total: HTMLOutputElement,
 *   rows: [HTMLTableRowElement],
 *   hint: { type: HTMLElement, optional: true },
 *   token: { type: HTMLInputElement, selector: '[name=csrf]' },
 * });
 */
export function refs<const Spec extends RefEntries>(
  behavior: object,
  spec: Spec,
  options?: RefsOptions,
): Refs<Spec> {
  const set = new RefSet(behavior, lifecycle(behavior), spec, options?.scope);
  const values = Object.defineProperty({}, SET, { value: set });
  for (const ref of set.entries()) {
    checkEntry(set.owner, ref);
    Object.defineProperty(values, ref.name, accessorFor(ref.name));
  }
  lifecycle(behavior, set);
  return Object.freeze(values) as Refs<Spec>;
}

function checkEntry(owner: Owner, { name, type, selector }: Ref): void {
  const refuse = (need: string): never => {
    throw errorOf(owner, 'invalid-spec', `needs ${need} for "${name}".`);
  };
  if (typeof type !== 'function') refuse('an element class, [Class] or { type, optional }');
  try {
    if (selector !== undefined) matches.call(owner.element, selector);
  } catch {
    refuse('a valid selector');
  }
}

function accessorFor(name: string): PropertyDescriptor {
  if (!accessors.has(name)) {
    accessors.set(name, {
      enumerable: true,
      get(this: { [SET]: RefSet }): unknown {
        return valueOf(this[SET], name);
      },
    });
  }
  return accessors.get(name)!;
}

function valueOf(set: RefSet, name: string): unknown {
  const ref = set.entry(name);
  const found = set.find(ref);
  const unchecked = !ref.list ? found.slice(0, 1) : checked.has(found) ? [] : found;
  const wrong = unchecked.find((element) => !isOfClass(element, ref.type));
  if (wrong) throw wrongClass(set.owner, ref, wrong);
  if (ref.list) {
    checked.add(found);
    return found;
  }
  if (found[0] || ref.optional) return found[0];
  throw missing(set, ref);
}

function missing({ owner, scope }: RefSet, { name, selector }: Ref): BehaviorError {
  const document = ownerDocument.call(owner.element);
  const mark = selector ? `that matches "${selector}"` : `with ref="${name}"`;
  const advice = (scope ? isLoading(document) : !isParsed(owner.element, document))
    ? ' The page is still loading: load the script with defer, or read the ref in childrenReadyCallback.'
    : '';
  return errorOf(owner, 'missing-ref', `needs an element ${mark} for "${owner.name}".${advice}`);
}
