import { ELEMENT_NODE, getAttribute, nodeType, read } from '../../runtime/dom.js';
import type { BehaviorContext } from '../../runtime/lifecycle.js';
import { fold, splitNames } from '../../runtime/names.js';
import { builtInNames } from '../mix/built-in.js';
import { kebabCase } from '../shared/kebab-case.js';

export const REF_ATTRIBUTES = ['ref', 'data-ref'];

/** The elements in the scopes that have a ref's name, less those that belong to another host of the behavior. */
export function findRefs(owner: BehaviorContext, scopes: readonly ParentNode[], name: string): Element[] {
  const spellings = [name, kebabCase(name)];
  const selector = REF_ATTRIBUTES.flatMap((attribute) =>
    spellings.map((spelling) => `[${attribute}~="${CSS.escape(spelling)}"]`),
  ).join();

  return scopes.flatMap((scope) => {
    const { querySelectorAll } = (nodeType.call(scope) === ELEMENT_NODE ? Element.prototype : scope) as {
      querySelectorAll: (this: ParentNode, selector: string) => Iterable<Element>;
    };
    return [...querySelectorAll.call(scope, selector)].filter((found) => {
      for (let at = found; (at = read(at, 'parentElement')!) && at !== scope && at !== owner.element;) {
        if (isHost(at, owner)) return false;
      }
      return true;
    });
  });
}

/** Goes by names and not by instances, so that reading a ref constructs nothing. */
function isHost(element: Element, { name, registry }: BehaviorContext): boolean {
  const builtIn = builtInNames(element).join();
  const names = new Set(
    splitNames(fold(`${builtIn} ${getAttribute.call(element, registry.attribute) ?? ''}`)),
  );
  for (const listed of names)
    for (const required of registry.get(listed)?.requires ?? []) names.add(fold(required));
  return names.has(fold(name));
}
