import type { Attachment } from './attachment.js';
import { currentHost } from './behaviors-of.js';
import { ELEMENT_NODE, nodeType, parentOf } from './dom.js';
import type { Host } from './host.js';
import { fold } from './names.js';
import type { BehaviorName } from './types.js';

/** Whether all the names are attached. After it, `element.behaviors` has those keys for certain. */
export function hasBehaviors<Target extends Element, Name extends BehaviorName>(
  element: Target,
  ...names: Name[]
): element is Target & { readonly behaviors: { readonly [Key in Name]: BehaviorNameMap[Key] } } {
  const host = currentHost(element);
  return names.every((name) => attachmentOf(host, name)?.instance);
}

/** The instance on an element, or on its nearest ancestor that has one. It crosses shadow roots. */
export function closestBehavior<Name extends BehaviorName>(
  element: Element,
  name: Name,
): BehaviorNameMap[Name] | undefined {
  let instance = attachmentOf(currentHost(element), name)?.instance;
  for (let node = parentOf(element); node && !instance; node = parentOf(node)) {
    if (nodeType.call(node) === ELEMENT_NODE)
      instance = attachmentOf(currentHost(node as Element), name)?.instance;
  }
  return instance as BehaviorNameMap[Name] | undefined;
}

export function attachmentOf(host: Host, name: string): Attachment | undefined {
  const key = fold(name);
  return host.attachments.find(({ definition }) => fold(definition.name) === key);
}
