import { getAttribute } from '../base/dom.js';
import type { Host } from '../base/host.js';
import { checkName, fold, splitNames } from '../base/names.js';
import type { BehaviorName } from '../base/types.js';
import { engine } from './engine.js';
import { attachmentOf, currentHost } from './find.js';

/** Adds a name to an element's `has`, and gives its instance, unless that has to wait. */
export function addBehavior<Name extends BehaviorName>(
  element: Element,
  name: Name,
): BehaviorNameMap[Name] | undefined {
  const key = fold(checkName(name));
  const host = edit(element, (names) => (names.map(fold).includes(key) ? names : [...names, name]));
  return attachmentOf(host, name)?.instance as BehaviorNameMap[Name] | undefined;
}

/** Takes a name out of an element's `has`, and the attribute off with the last name. */
export function removeBehavior(element: Element, name: BehaviorName): void {
  const key = fold(checkName(name));
  edit(element, (names) => names.filter((other) => fold(other) !== key));
}

function edit(element: Element, change: (names: string[]) => string[]): Host {
  const { attribute } = currentHost(element).plan?.registry ?? engine.state.registry;
  const before = splitNames(getAttribute.call(element, attribute) ?? '');
  const after = change(before);
  if (after.length !== before.length) {
    if (after.length) Element.prototype.setAttribute.call(element, attribute, after.join(' '));
    else Element.prototype.removeAttribute.call(element, attribute);
  }
  return engine.refresh(element);
}
